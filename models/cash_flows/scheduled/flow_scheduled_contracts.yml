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
      - name: is_expanded
        data_type: boolean
        description: Its interest is worked out from its terms, and not listed in a schedule.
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
      - name: periods
        data_type: double
        description: How many times a year an expanded contract pays interest. It is 1 for any other.
      - name: id
        data_type: varchar
        description: The lender's name for an expanded contract. Null for any other.
      - name: unseen_interest
        data_type: double
        description: >-
          About how much interest is not projected, on instalments already paid within the current interest period.

unit_tests:
  - name: payments_add_up
    description: >-
      400 and 600 are 1,000. The first row pays no interest, so the next is the 30 of December, which stands for what
      has been earned.
    model: flow_scheduled_contracts
    given:
      - input: ref('flow_scheduled_terms')
        rows:
          - {position_key: 1, is_unexercised: false, balance: 1000, is_expanded: false}
      - input: ref('flow_expanded_contracts')
        rows: []
      - input: ref('flow_scheduled_payments')
        rows:
          - {position_key: 1, is_unexercised: false, due_date: 2026-10-31, principal: 400, interest: 0}
          - {position_key: 1, is_unexercised: false, due_date: 2026-12-31, principal: 600, interest: 30}
    expect:
      rows:
        - {principal: 1000, interest: 30, next_interest_date: 2026-12-31, interest_earned: 30}
