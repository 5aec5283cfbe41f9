models:
  - name: assumptions_used
    description: >-
      Each assumption and default that placed an amount, as the return lists them.
    data_tests:
      - grain:
          name: assumptions_used_grain
          arguments: {columns: [statement, currency, kind, head, treatment, reference]}
