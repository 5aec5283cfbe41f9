models:
  - name: stg_requirements
    description: One row per statutory holding whose required amount the lender has given.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statutory
        data_type: varchar
        description: The requirement, among crr, slr and 45ib.
      - name: amount
        data_type: decimal(18, 2)
        description: Rupees that must be held on the reporting date.
