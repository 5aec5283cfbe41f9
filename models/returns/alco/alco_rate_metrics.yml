models:
  - name: alco_rate_metrics
    description: Earnings, economic value and pricing, one row per metric.
    data_tests:
      - grain:
          name: alco_rate_metrics_grain
          arguments: {columns: [metric]}

unit_tests:
  - name: the_gaps_in_duration_and_in_earnings
    description: >-
      Assets of 1,000 for 2 years and liabilities of 750 for 2 leave 500 rupee-years, so 200 bp cost 10, or 4% of
      equity. Income is 120 less 70, and 100 bp on the 400 that reprices is 8% of it. Funds cost 6.25%, and lending 2.5%
      more.
    model: alco_rate_metrics
    given:
      - input: ref('alco_rate_risk')
        rows:
          - {side: inflow, amount: 1000, rupee_duration: 2000, repriced_by_gaps: 500, repriced_by_contracts: 600}
          - {side: outflow, amount: 750, rupee_duration: 1500, repriced_by_gaps: -300, repriced_by_contracts: -200}
      - input: ref('alco_transfer_pricing')
        rows:
          - {side: inflow, yearly_interest: 120, transfer_interest: 100, spread: 20}
          - {side: outflow, yearly_interest: 70, transfer_interest: 75, spread: 5}
      - input: ref('alco_value_changes')
        rows:
          - {kind: shock, scenario: parallel_up, value_change: -12}
      - input: ref('alco_curves')
        rows:
          - {curve: funding, days: 365, rate: 0.0625}
      - input: ref('stg_cohorts')
        rows: []
      - input: ref('stg_balance_sheet')
        rows:
          - {equity: 250, earning_assets: 1000}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30, benchmark_tenor: 1y, operating_cost_pct: 2, liquidity_premium_pct: 0.5}
    expect:
      rows:
        - {metric: rate_sensitive_assets, value: 1000}
        - {metric: rate_sensitive_liabilities, value: 750}
        - {metric: modified_duration_assets, value: 2}
        - {metric: modified_duration_liabilities, value: 2}
        - {metric: duration_gap, value: 0.5}
        - {metric: equity_change_up_200bp, value: -10}
        - {metric: equity_change_up_200bp_pct, value: -4}
        - {metric: net_interest_income, value: 50}
        - {metric: net_interest_margin_pct, value: 5}
        - {metric: earnings_change_up_100bp, value: 4}
        - {metric: earnings_change_down_100bp, value: -4}
        - {metric: earnings_change_up_200bp, value: 8}
        - {metric: earnings_change_up_100bp_from_gaps, value: 2}
        - {metric: earnings_at_risk_100bp_pct, value: 8}
        - {metric: value_at_risk_99, value: null}
        - {metric: lending_spread, value: 20}
        - {metric: funding_spread, value: 5}
        - {metric: mismatch_spread, value: 25}
        - {metric: marginal_cost_of_funds_pct, value: 6.25}
        - {metric: benchmark_lending_rate_pct, value: 8.75}
        - {metric: equity_change_parallel_up, value: -12}
