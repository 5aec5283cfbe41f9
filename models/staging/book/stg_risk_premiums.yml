models:
  - name: stg_risk_premiums
    description: One row per product that the committee prices above the benchmark lending rate.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: product
        data_type: varchar
        description: The lender's label, as on its contracts.
      - name: premium_pct
        data_type: decimal(9, 4)
        description: Percentage points a year above the benchmark.
