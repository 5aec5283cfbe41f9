models:
  - name: alco_stressed_ladders
    description: >-
      The SLS's totals under each scenario.
    data_tests:
      - grain:
          name: alco_stressed_ladders_grain
          arguments: {columns: [basis, bucket]}
