models:
  - name: flow_expanded_accruals
    description: >-
      One row per expanded projection and period, with the interest earned and not paid, which grows evenly within the
      period. Those who leave early settle it, and a floating contract is valued with it at its reset.
    config: {access: public, contract: {enforced: true}}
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
      - name: period_start
        data_type: date
        description: The day from which the period earns.
      - name: period_end
        data_type: date
        description: The day to which it earns.
      - name: earned_at_start
        data_type: double
        description: Interest earned and unpaid as the period starts, with any that was capitalised.
      - name: earned_at_end
        data_type: double
        description: The same as it ends, before that day's payment.
