models:
  - name: dynamic_plan_days
    description: >-
      The plan by day, weighted by season, with inflows positive.
    data_tests:
      - grain:
          name: dynamic_plan_days_grain
          arguments: {columns: [row_key, falls_on]}

unit_tests:
  - name: a_plan_is_spread_by_season
    description: A day of November weighs three times one of October.
    model: dynamic_plan_days
    given:
      - input: ref('stg_companion_lines')
        rows:
          - {statement: dynamic, form: f, line: loans, side: outflow}
      - input: ref('stg_plan_lines')
        rows: []
      - input: ref('stg_plan')
        rows:
          - {row_key: 1, line: loans, date: 2026-10-31, until: 2026-11-01, amount: 100}
      - input: ref('stg_seasonality')
        rows:
          - {line: loans, month: 11, index_pct: 300}
    expect:
      rows:
        - {falls_on: 2026-10-31, amount: -25}
        - {falls_on: 2026-11-01, amount: -75}
