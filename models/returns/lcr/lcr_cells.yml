models:
  - name: lcr_cells
    description: >-
      The liquidity coverage ratio in the rows of its disclosure.
    data_tests:
      - grain:
          name: lcr_cells_grain
          arguments: {columns: [line, bucket]}
