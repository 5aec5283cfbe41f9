models:
  - name: ladder_limit_rules
    description: >-
      RBI's limits for the regime, and the board's. One row per source, statement, bucket and measure.
    config: {access: public, contract: {enforced: true}}
    columns:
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
    data_tests:
      - grain:
          name: ladder_limit_rules_grain
          arguments: {columns: [source, statement, bucket, is_cumulative, against]}
