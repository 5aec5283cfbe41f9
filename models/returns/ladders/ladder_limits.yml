models:
  - name: ladder_limits
    description: >-
      Each limit against its ladder, with the lender's footnote.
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
