models:
  - name: flow_expanded_principal
    description: >-
      The repayments of each expanded contract. `repaid` is `principal` with the capitalised interest that goes with it.
