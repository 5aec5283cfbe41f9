models:
  - name: slot_statutory_holdings
    description: >-
      Each statutory requirement, what is held for it, and the payments that the lender has entered to make a
      shortfall good.
    data_tests:
      - grain:
          name: slot_statutory_holdings_grain
          arguments: {columns: [statutory]}
