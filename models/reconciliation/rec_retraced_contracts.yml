models:
  - name: rec_retraced_contracts
    description: >-
      The second route's start: each dated contract's first and last repayment, as ranges from its own columns.
