models:
  - name: curves
    description: >-
      The yield and funding curves by day, straight between their points and flat beyond.
    data_tests:
      - grain:
          name: curves_grain
          arguments: {columns: [curve, days]}
