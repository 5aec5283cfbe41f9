models:
  - name: rec_mapping
    description: >-
      Each account with a balance or a contract, and its head if the chart gives one.
    data_tests:
      - grain:
          name: rec_mapping_grain
          arguments: {columns: [gl_code]}
