models:
  - name: rate_metrics
    description: >-
      Earnings, economic value and pricing.
    data_tests:
      - grain:
          name: rate_metrics_grain
          arguments: {columns: [metric]}
