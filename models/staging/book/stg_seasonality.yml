models:
  - name: stg_seasonality
    description: One row per planned line and month that the lender gives a weight.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: line
        data_type: varchar
        description: The line, as in stg_plan.
      - name: month
        data_type: integer
        description: From 1 for January to 12.
      - name: index_pct
        data_type: double
        description: The weight of the month's days, with 100 for an ordinary month.
