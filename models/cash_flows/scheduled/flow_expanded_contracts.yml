models:
  - name: flow_expanded_contracts
    description: >-
      One row per projection that has no closed form and no interest listed: a capitalising moratorium, interest on a
      cycle of its own, or a schedule of principal alone. It says where interest starts, and with how much.
    data_tests:
      - grain:
          name: flow_expanded_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}

unit_tests:
  - name: an_instalment_was_paid_within_the_period
    description: >-
      1,460 was repaid on 10 September, and had earned 1 a day since the 5th. Those 5 go unseen, unless accrued interest
      replaces the days already past.
    model: flow_expanded_contracts
    given:
      - input: ref('flow_interest_cycles')
        rows:
          - {id: a, calendar_id: 1, as_of: 2026-09-30, repayment: equal_principal, is_capitalising: false,
             has_cycle: true, balance: 2920, instalment: 1460, rate: 0.25, period_start: 2026-09-05}
          - {id: b, accrued_interest: 55, calendar_id: 1, as_of: 2026-09-30, repayment: equal_principal,
             is_capitalising: false, has_cycle: true, balance: 2920, instalment: 1460, rate: 0.25,
             period_start: 2026-09-05}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, cycle: "{is_monthly: true, origin: 24320, step: 3, day: 10}"}
    expect:
      rows:
        - {id: a, starts_on: 2026-09-05, unseen_interest: 5, brought_forward: 0}
        - {id: b, starts_on: 2026-09-30, unseen_interest: null, brought_forward: 55}
