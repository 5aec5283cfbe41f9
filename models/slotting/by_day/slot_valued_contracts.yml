models:
  - name: slot_valued_contracts
    description: >-
      The contracts that the IRS slots by their own dates, with the estimates that it applies to them.
