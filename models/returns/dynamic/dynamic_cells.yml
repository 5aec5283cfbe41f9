models:
  - name: dynamic_cells
    description: >-
      The statement of short-term dynamic liquidity.
    data_tests:
      - grain:
          name: dynamic_cells_grain
          arguments: {columns: [line, bucket]}
