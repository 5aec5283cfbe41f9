models:
  - name: dynamic_plan_days
    description: The plan, weighted by season, with one row per row of the plan and day.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: row_key
        data_type: bigint
        description: The row of the plan's file.
      - name: planned_as
        data_type: varchar
        description: The activity or the line, as the plan names it.
      - name: falls_on
        data_type: date
        description: The day on which it is planned.
      - name: line
        data_type: varchar
        description: The line of the form that it is planned on.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.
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
