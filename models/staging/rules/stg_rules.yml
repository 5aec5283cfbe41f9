models:
  - name: stg_rules
    description: >-
      The slotting rules of the book's regime.
    data_tests:
      - grain:
          name: stg_rules_grain
          arguments: {columns: [statement, priority]}
