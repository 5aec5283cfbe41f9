models:
  - name: stg_assumed_rates
    description: One row per head that the committee gives a rate, for balances with no contract to give one.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: head
        data_type: varchar
        description: The balances that it is for.
      - name: rate_pct
        data_type: decimal(9, 4)
        description: Per cent a year.
