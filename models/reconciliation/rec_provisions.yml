models:
  - name: rec_provisions
    description: >-
      Each ledger head that contracts draw on, against what they draw.
    data_tests:
      - grain:
          name: rec_provisions_grain
          arguments: {columns: [head]}
