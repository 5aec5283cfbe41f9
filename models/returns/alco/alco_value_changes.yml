models:
  - name: alco_value_changes
    description: >-
      The change in economic value under RBI's six shocks, and under each past move of the curve.
    data_tests:
      - grain:
          name: alco_value_changes_grain
          arguments: {columns: [kind, scenario]}
