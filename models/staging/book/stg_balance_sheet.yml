models:
  - name: stg_balance_sheet
    description: >-
      One row: the totals that a board's limit may be measured against.
