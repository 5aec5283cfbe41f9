models:
  - name: alco_funding_metrics
    description: >-
      Funding ratios, the trading book and market indicators.
    data_tests:
      - grain:
          name: alco_funding_metrics_grain
          arguments: {columns: [metric]}
