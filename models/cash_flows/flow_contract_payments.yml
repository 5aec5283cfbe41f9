models:
  - name: flow_contract_payments
    description: >-
      Each contract expanded into its instalments. It is a view, read for one contract at a time by `almanac explain`.
