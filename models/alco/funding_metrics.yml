models:
  - name: funding_metrics
    description: >-
      Funding ratios, the trading book and market indicators.
    data_tests:
      - grain:
          name: funding_metrics_grain
          arguments: {columns: [metric]}
