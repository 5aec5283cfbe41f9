models:
  - name: stg_trial_balance
    description: One row per account in the trial balance, before the chart has touched it.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: gl_code
        data_type: varchar
        description: The account's code in the ledger.
      - name: name
        data_type: varchar
        description: What the ledger calls it.
      - name: balance
        data_type: decimal(18, 2)
        description: Rupees on the reporting date, debits positive.
