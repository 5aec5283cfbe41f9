models:
  - name: stg_schedules
    description: >-
      One row per instalment of a contract that has its own schedule, past rows included. Amounts are as the file states
      them: the whole contract's, in its own currency.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract, as in stg_positions.
      - name: due_date
        data_type: date
        description: The day of the payment.
      - name: principal
        data_type: decimal(18, 2)
        description: Repaid on that day. Negative for a further drawing.
      - name: interest
        data_type: decimal(18, 2)
        description: Paid on that day. If no row of a contract has any, it earns its rate.
