models:
  - name: alco_rate_metrics
    description: >-
      Earnings, economic value and pricing.
    data_tests:
      - grain:
          name: alco_rate_metrics_grain
          arguments: {columns: [metric]}
