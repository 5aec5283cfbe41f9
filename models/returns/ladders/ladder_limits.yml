models:
  - name: ladder_limits
    description: >-
      Each limit against its ladder, with the lender's footnote. One row per limit, basis and currency; the board's
      limits are on the rupee ladder only.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: basis
        data_type: varchar
        description: reported, as filed; or contractual, without the lender's estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: bucket_ordinal
        data_type: integer
        description: The bucket's place on the form, from 1 for the nearest.
      - name: source
        data_type: varchar
        description: >-
          Who set the limit: regulation or board.
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: bucket
        data_type: varchar
        description: The column of the form, named for its upper edge, as in 7d, 1y or over_5y; or non_sensitive.
      - name: is_cumulative
        data_type: boolean
        description: Whether the limit is on the gap up to the bucket, or on the bucket's own.
      - name: against
        data_type: varchar
        description: >-
          What the gap is a percentage of: outflows, assets, earning_assets or equity.
      - name: limit_pct
        data_type: decimal(9,4)
        description: The largest gap allowed, in per cent of the base.
      - name: is_two_sided
        data_type: boolean
        description: Whether a positive gap can breach it too.
      - name: reference
        data_type: varchar
        description: RBI's paragraph, or the board's approval.
      - name: warning_pct
        data_type: decimal(9,4)
        description: The gap, in per cent of the base, beyond which the board wants a warning. Null if it set none.
      - name: measure
        data_type: varchar
        description: The ratio's name in limits.csv, such as cumulative_gap_to_outflows.
      - name: gap
        data_type: decimal(38,2)
        description: >-
          The bucket's net gap, or the cumulative one, in the currency of the statement. Negative where outflows are
          larger.
      - name: base
        data_type: decimal(38,2)
        description: What the gap is measured against, in the same currency.
      - name: value_pct
        data_type: decimal(38,2)
        description: The gap in per cent of the base. Null if the base is zero.
      - name: headroom
        data_type: decimal(18,2)
        description: How much the gap can widen before it breaches, in the same currency. Negative in a breach.
      - name: is_breached
        data_type: boolean
        description: Whether the gap is beyond the limit. Exactly at the limit is no breach.
      - name: is_warning
        data_type: boolean
        description: Whether the gap is beyond the warning level, and yet within the limit.
      - name: footnote
        data_type: varchar
        description: How the lender says that it will finance the gap. Null if it has not said.
    data_tests:
      - grain:
          name: ladder_limits_grain
          arguments: {columns: [statement, basis, currency, source, measure, bucket]}

unit_tests:
  - name: exactly_at_the_limit
    description: A gap of 10.00 on outflows of 100 is no breach of 10%, and one paisa more is.
    model: ladder_limits
    given:
      - input: ref('ladder_totals')
        rows:
          - {statement: sls, currency: INR, bucket: 7d, cumulative_mismatch: -10, cumulative_outflows: 100}
          - {statement: sls, currency: INR, bucket: 14d, cumulative_mismatch: -10.01, cumulative_outflows: 100}
      - input: ref('ladder_limit_rules')
        rows:
          - {source: regulation, statement: sls, bucket: 7d, is_cumulative: true, against: outflows, limit_pct: 10}
          - {source: regulation, statement: sls, bucket: 14d, is_cumulative: true, against: outflows, limit_pct: 10}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 1000}
      - input: ref('stg_footnotes')
        rows: []
    expect:
      rows:
        - {bucket: 7d, is_breached: false}
        - {bucket: 14d, is_breached: true}
