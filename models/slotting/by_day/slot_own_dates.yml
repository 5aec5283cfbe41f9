models:
  - name: slot_own_dates
    description: >-
      On their contracts' dates, the funding and investments that the SLS places by a rule or a sale, and the coupons
      that it leaves out. On the first day, with no `due_by`, the balances that can be called.
    data_tests:
      - grain:
          arguments: {columns: [piece_id, due_by]}
