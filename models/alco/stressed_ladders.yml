models:
  - name: stressed_ladders
    description: >-
      The SLS's totals under each scenario.
    data_tests:
      - grain:
          name: stressed_ladders_grain
          arguments: {columns: [basis, bucket]}
