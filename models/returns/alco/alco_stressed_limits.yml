models:
  - name: alco_stressed_limits
    description: One row per scenario and limit on the rupee SLS.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: basis
        data_type: varchar
        description: The scenario's name.
      - name: source
        data_type: varchar
        description: "`regulation` or `board`."
      - name: bucket
        data_type: varchar
        description: The bucket that the limit is on.
      - name: bucket_ordinal
        data_type: integer
        description: The column's place on the form, from the left.
      - name: measure
        data_type: varchar
        description: The gap that is limited, and what it is a share of, such as `cumulative_gap_to_outflows`.
      - name: value_pct
        data_type: decimal(38, 2)
        description: The gap under the scenario, in per cent of its base. A shortfall is negative.
      - name: is_breached
        data_type: boolean
        description: Whether the scenario breaks the limit.

unit_tests:
  - name: each_scenario_is_tested
    description: Against outflows of 200 and a limit of 10%, a gap of -20 holds and one of -21 does not.
    model: alco_stressed_limits
    given:
      - input: ref('alco_stressed_ladders')
        rows:
          - {basis: mild, cumulative_mismatch: -20, statement: sls, currency: INR, bucket: 7d, cumulative_outflows: 200}
          - {basis: harsh, cumulative_mismatch: -21, statement: sls, currency: INR, bucket: 7d,
             cumulative_outflows: 200}
      - input: ref('ladder_limit_rules')
        rows:
          - {source: regulation, statement: sls, bucket: 7d, is_cumulative: true, against: outflows, limit_pct: 10}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 1000}
      - input: ref('stg_footnotes')
        rows: []
    expect:
      rows:
        - {basis: mild, value_pct: -10, is_breached: false}
        - {basis: harsh, value_pct: -10.5, is_breached: true}
