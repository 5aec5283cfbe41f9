models:
  - name: flow_contract_payments
    description: >-
      One row per future payment of each dated contract, if its option is exercised. It is a view, read for one contract
      at a time by `almanac explain`.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: due_date
        data_type: date
        description: The day on which the payment falls due.
      - name: principal
        data_type: decimal(18, 2)
        description: Principal repaid, in the cohort's currency. It is negative where interest exceeds the instalment.
      - name: interest
        data_type: decimal(18, 2)
        description: Interest paid with it.
