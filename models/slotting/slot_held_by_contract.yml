models:
  - name: slot_held_by_contract
    description: >-
      How much of a ledger head, such as loan_provision, each statement shows with the contracts, in rupees.
    data_tests:
      - grain:
          name: slot_held_by_contract_grain
          arguments: {columns: [statement, head]}
