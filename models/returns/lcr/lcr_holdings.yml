models:
  - name: lcr_holdings
    description: >-
      Each high quality liquid asset at its value, after encumbrance, statutory caps and haircut.
    data_tests:
      - holds:
          name: no_asset_counts_above_its_worth
          arguments:
            condition: weighted <= unweighted and unweighted <= worth
