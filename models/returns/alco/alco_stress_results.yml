models:
  - name: alco_stress_results
    description: >-
      Each scenario's survival horizon, LCR, cover and effect on profit.
    data_tests:
      - grain:
          name: alco_stress_results_grain
          arguments: {columns: [scenario]}
