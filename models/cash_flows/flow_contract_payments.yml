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

unit_tests:
  - name: each_instalment_is_listed
    description: An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410, which earns 4.10.
    model: flow_contract_payments
    given:
      - input: ref('flow_closed_forms')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, cycle_id: 1, factor_id: 1, is_emi: true,
             balance: 1000, float_balance: 1000, rate: 0.12, present_value: 1010, instalment: 600, grace_dues: 0,
             grace_offset: 0, interest: 14.10, float_interest: 14.10, ends_on: 2026-11-05,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_calendar_factors')
        rows:
          - {factor_id: 1, n: 1, annuity: 1, discount: 1}
      - input: ref('flow_scheduled_payments')
        rows: []
    expect:
      rows:
        - {due_date: 2026-10-05, principal: 590, interest: 10}
        - {due_date: 2026-11-05, principal: 410, interest: 4.10}
