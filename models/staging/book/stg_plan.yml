models:
  - name: stg_plan
    description: One row per row of the lender's plan of new business and expenses.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: row_key
        data_type: bigint
        description: Its file and its place there, which identify it.
      - name: line
        data_type: varchar
        description: An activity such as disbursements, or a row of the dynamic statement.
      - name: date
        data_type: date
        description: The day of the amount, or the first of those that it is spread over.
      - name: until
        data_type: date
        description: The last of those days. Null for a single day.
      - name: amount
        data_type: decimal(18, 2)
        description: Rupees over the whole period. The line says which way they flow.
