models:
  - name: cells
    description: >-
      Every cell of every form, exact. A percentage of nothing has no row.
    data_tests:
      - grain:
          name: cells_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}
