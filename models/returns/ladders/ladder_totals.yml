models:
  - name: ladder_totals
    description: >-
      Each bucket's totals, gap and running totals, in the currency of the statement. One row per statement, basis,
      currency and bucket.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: basis
        data_type: varchar
        description: reported, as filed; or contractual, without the lender's estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: bucket
        data_type: varchar
        description: The column of the form, named for its upper edge, as in 7d, 1y or over_5y; or non_sensitive.
      - name: bucket_ordinal
        data_type: integer
        description: The bucket's place on the form, from 1 for the nearest.
      - name: total_outflows
        data_type: decimal(38,2)
        description: What flows out or reprices as a liability in the bucket, positive.
      - name: total_inflows
        data_type: decimal(38,2)
        description: What flows in or reprices as an asset in the bucket, positive.
      - name: total_other_products
        data_type: decimal(38,2)
        description: The IRS's derivatives, with a paying leg positive. Zero where the form has no such rows.
      - name: mismatch
        data_type: decimal(38,2)
        description: Inflows less outflows.
      - name: net_gap
        data_type: decimal(38,2)
        description: The mismatch less other products.
      - name: cumulative_outflows
        data_type: decimal(38,2)
        description: The outflows of this bucket and all before it.
      - name: cumulative_mismatch
        data_type: decimal(38,2)
        description: The net gaps of this bucket and all before it.
    data_tests:
      - grain:
          name: ladder_totals_grain
          arguments: {columns: [statement, basis, currency, bucket]}
      - holds:
          name: ladders_have_both_totals
          arguments:
            condition: total_outflows is not null and total_inflows is not null

unit_tests:
  - name: the_net_gap_runs_on
    description: Other products come off the gap before it is added up.
    model: ladder_totals
    given:
      - input: ref('ladder_lines')
        rows:
          - {bucket: 7d, bucket_ordinal: 1, line: total_outflows, amount: 10}
          - {bucket: 7d, bucket_ordinal: 1, line: total_inflows, amount: 4}
          - {bucket: 14d, bucket_ordinal: 2, line: total_outflows, amount: 5}
          - {bucket: 14d, bucket_ordinal: 2, line: total_inflows, amount: 20}
          - {bucket: 14d, bucket_ordinal: 2, line: total_other_products, amount: 2}
    expect:
      rows:
        - {bucket: 7d, mismatch: -6, cumulative_mismatch: -6, cumulative_outflows: 10}
        - {bucket: 14d, mismatch: 15, cumulative_mismatch: 7, cumulative_outflows: 15}
