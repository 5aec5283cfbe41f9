models:
  - name: flow_scheduled_contracts
    description: One row per projection that is scheduled or expanded, with its future payments added up.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: flow_scheduled_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: balance
        data_type: decimal(18, 2)
        description: Principal that is not overdue at the reporting date, in the cohort's currency.
      - name: ends_on
        data_type: date
        description: The day of the last payment; null if none is to come.
      - name: principal
        data_type: decimal(38, 2)
        description: Principal in all future payments. The gate demands that it equal the balance.
      - name: interest
        data_type: decimal(38, 2)
        description: Interest in all future payments.
      - name: next_interest_date
        data_type: date
        description: When interest is next paid, or else the day of the last payment.
      - name: accrued_interest
        data_type: decimal(18, 2)
        description: Interest accrued at the reporting date, as the extract states it.
      - name: interest_earned
        data_type: decimal(18, 2)
        description: >-
          For a schedule taken as written, its accrued interest or else its next interest. Null for an expanded
          contract.
