models:
  - name: stg_balance_sheet
    description: >-
      One row: the totals that a board's limit may be measured against.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: assets
        data_type: decimal(38, 2)
        description: Rupees in all accounts on the asset side, before provisions.
      - name: earning_assets
        data_type: decimal(38, 2)
        description: Rupees in the accounts whose head earns interest.
      - name: equity
        data_type: decimal(38, 2)
        description: Rupees of capital, reserves and the year's profit, credits positive.
