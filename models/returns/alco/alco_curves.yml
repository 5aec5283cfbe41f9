models:
  - name: alco_curves
    description: >-
      The yield and funding curves by day, straight between their points and flat beyond.
    data_tests:
      - grain:
          name: alco_curves_grain
          arguments: {columns: [curve, days]}
