models:
  - name: disclosure_cells
    description: >-
      The public disclosure on liquidity risk.
    data_tests:
      - grain:
          name: disclosure_cells_grain
          arguments: {columns: [line, bucket]}
