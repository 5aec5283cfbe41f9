models:
  - name: slot_callable_balances
    description: >-
      What others may demand at once, whenever the lender expects to pay it: overdue and demand liabilities, undrawn
      committed facilities, and deposits that their terms make repayable on request. The LCR counts each in full.
    data_tests:
      - grain:
          name: slot_callable_balances_grain
          arguments: {columns: [piece_id]}
