files:
  yield_curve: [{tenor: 3m, rate: 6.4}, {tenor: 1y, rate: 6.6}, {tenor: 5y, rate: 6.9}, {tenor: 10y, rate: 7.1}]
  funding_curve: [{tenor: 1d, rate: 6.8}, {tenor: 3m, rate: 7.6}, {tenor: 1y, rate: 8.4}, {tenor: 5y, rate: 9.2}]
settings: |

  alco:
    operating_cost_pct: 2.1
    liquidity_premium_pct: 0.25
    scenarios:
      - {name: Run on deposits, deposit_runoff_pct: 30, sets_in: 14d}
      - {name: Markets close, wholesale_closed: true, haircut_pct: 10, commitments_drawn_pct: 50}
      - {name: Collections fail, collections_late_pct: 30, collections_lost_pct: 5, lasts: 6m}
      - {name: Downgrade, borrowings_recalled_pct: 20, margin_calls: 10000000, rate_shock_bp: 200}
    contingency:
      - {name: Sale of loans, amount: 150000000, available_in: 1m, wholesale: true}
      - {name: Promoters' line, amount: 50000000, available_in: 7d}

  metric_limits:
    - {metric: long_term_resources_pct, at_least: 20, warning: 25, approval: Board/2026/02}
    - {metric: earnings_at_risk_100bp_pct, at_most: 25, warning: 20, approval: Board/2026/02}
