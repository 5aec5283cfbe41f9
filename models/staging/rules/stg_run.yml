models:
  - name: stg_run
    description: >-
      One row: the reporting date, the book's settings and its regime.
    data_tests:
      - grain:
          name: stg_run_grain
          arguments: {columns: [regime]}
