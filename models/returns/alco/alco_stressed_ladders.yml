models:
  - name: alco_stressed_ladders
    description: The rupee SLS's totals under each scenario, one row per scenario and bucket.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: basis
        data_type: varchar
        description: The scenario's name.
      - name: statement
        data_type: varchar
        description: Always `sls`.
      - name: currency
        data_type: varchar
        description: Always `INR`.
      - name: bucket
        data_type: varchar
        description: The bucket of the SLS.
      - name: bucket_ordinal
        data_type: integer
        description: The column's place on the form, from the left.
      - name: total_outflows
        data_type: decimal(18, 2)
        description: The bucket's outflows, in rupees, as a positive amount.
      - name: total_inflows
        data_type: decimal(18, 2)
        description: The bucket's inflows, in rupees.
      - name: net_gap
        data_type: decimal(19, 2)
        description: Inflows less outflows, in rupees.
      - name: cumulative_outflows
        data_type: decimal(38, 2)
        description: Outflows up to the bucket's end, in rupees.
      - name: cumulative_mismatch
        data_type: decimal(38, 2)
        description: Inflows less outflows up to the bucket's end, in rupees.
    data_tests:
      - grain:
          name: alco_stressed_ladders_grain
          arguments: {columns: [basis, bucket]}

unit_tests:
  - name: days_go_back_into_buckets
    description: >-
      100 leaves on day 7 and 30 comes on day 8, so the gap is -100 and then -70. Dollars are not in the rupee ladder.
    model: alco_stressed_ladders
    given:
      - input: ref('alco_stressed_flows')
        rows:
          - {is_rupee: true, ladder_side: outflow, days: 7, amount: -100, scenario: s, is_contractual: false}
          - {is_rupee: true, ladder_side: inflow, days: 8, amount: 30, scenario: s, is_contractual: false}
          - {is_rupee: false, ladder_side: inflow, days: 8, amount: 80, scenario: s, is_contractual: false}
      - input: ref('stg_scenarios')
        rows:
          - {scenario: s}
      - input: ref('stg_buckets')
        rows:
          - {bucket: 7d, ordinal: 1, starts_on: 2026-10-01, ends_on: 2026-10-07, statement: sls}
          - {bucket: 14d, ordinal: 2, starts_on: 2026-10-08, ends_on: 2026-10-14, statement: sls}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {bucket: 7d, net_gap: -100, cumulative_outflows: 100, cumulative_mismatch: -100}
        - {bucket: 14d, net_gap: 30, cumulative_outflows: 100, cumulative_mismatch: -70}
