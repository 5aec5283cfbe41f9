models:
  - name: ladder_assumptions
    description: >-
      Each assumption and default that placed an amount, as the return lists them.
    data_tests:
      - grain:
          name: ladder_assumptions_grain
          arguments: {columns: [statement, currency, kind, head, treatment, reference]}
