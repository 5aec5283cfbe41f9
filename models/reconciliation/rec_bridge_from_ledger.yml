models:
  - name: rec_bridge_from_ledger
    description: >-
      The bridge's items from the balance sheet to the contracts' principal. They are the same in every statement.
    data_tests:
      - grain:
          name: rec_bridge_from_ledger_grain
          arguments: {columns: [currency, side, item, description]}
