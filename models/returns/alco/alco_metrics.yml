models:
  - name: alco_metrics
    description: One row per figure of the pack, against the board's limit on it.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: metric
        data_type: varchar
        description: Its name, by which the settings give it a limit.
      - name: ordinal
        data_type: integer
        description: Its place in the pack.
      - name: section
        data_type: varchar
        description: The part of the pack that shows it.
      - name: unit
        data_type: varchar
        description: What its value is measured in.
      - name: label
        data_type: varchar
        description: Its wording in the pack.
      - name: needs
        data_type: varchar
        description: What the book must give before it can be measured.
      - name: value
        data_type: decimal(38, 6)
        description: In its unit, to two places, or six for years. Null if it cannot be measured.
      - name: at_least
        data_type: decimal(38, 6)
        description: The board's floor, in the same unit.
      - name: at_most
        data_type: decimal(38, 6)
        description: The board's ceiling, in the same unit.
      - name: approval
        data_type: varchar
        description: The board's reference for the limit.
      - name: is_breached
        data_type: boolean
        description: Whether it is beyond the limit.
      - name: is_warning
        data_type: boolean
        description: Whether it is past the early warning, but within the limit.
    data_tests:
      - grain:
          name: alco_metrics_grain
          arguments: {columns: [metric]}

unit_tests:
  - name: a_figure_is_rounded_and_then_tested
    description: >-
      30.004 rounds to its ceiling of 30, and only warns. The worst scenario lasts 9 days, against a floor of 30. What
      cannot be measured breaks no limit.
    model: alco_metrics
    given:
      - input: ref('alco_funding_metrics')
        rows:
          - {metric: largest_lender_pct, value: 30.004}
      - input: ref('alco_stress_results')
        rows:
          - {ordinal: 0, survival_days: 5}
          - {ordinal: 1, survival_days: 9}
          - {ordinal: 2, survival_days: 40}
      - input: ref('alco_rate_metrics')
        rows: []
      - input: ref('alco_asset_metrics')
        rows: []
      - input: ref('alco_reverse_stress')
        rows: []
      - input: ref('ladder_totals')
        rows: []
      - input: ref('stg_metric_definitions')
        rows:
          - {metric: largest_lender_pct}
          - {metric: stressed_survival_days}
          - {metric: duration_gap}
      - input: ref('stg_metric_limits')
        rows:
          - {metric: largest_lender_pct, at_most: 30, warning: 25}
          - {metric: stressed_survival_days, at_least: 30, warning: 60}
          - {metric: duration_gap, at_most: 1}
    expect:
      rows:
        - {metric: largest_lender_pct, value: 30, is_breached: false, is_warning: true}
        - {metric: stressed_survival_days, value: 9, is_breached: true, is_warning: false}
        - {metric: duration_gap, value: null, is_breached: false, is_warning: false}
