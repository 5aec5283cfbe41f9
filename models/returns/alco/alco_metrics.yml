models:
  - name: alco_metrics
    description: >-
      Every figure of the pack, against the board's limit on it.
    data_tests:
      - grain:
          name: alco_metrics_grain
          arguments: {columns: [metric]}
