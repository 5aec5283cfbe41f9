models:
  - name: ladder_cells
    description: >-
      Every cell of every form, exact. A percentage of nothing has no row.
    data_tests:
      - grain:
          name: ladder_cells_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}
