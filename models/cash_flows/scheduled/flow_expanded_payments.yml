models:
  - name: flow_expanded_payments
    description: >-
      One row per expanded projection and future day on which it pays principal or interest, with the interest earned
      and unpaid at both ends of the stretch before it.

unit_tests:
  - name: a_repayment_splits_the_period
    description: 1% a month on 2,000, half repaid on 10 November, is 20 x 10/30 + 10 x 20/30 = 13.33.
    model: flow_expanded_payments
    given:
      - input: ref('flow_expanded_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, as_of: 2026-10-31, starts_on: 2026-10-31, rate: 0.1,
             cycle_years: 0.1, has_cycle: true, interest_cycle: "{is_monthly: true, origin: 24321, step: 1, day: 31}"}
      - input: ref('flow_expanded_days')
        rows:
          - {position_key: 1, is_unexercised: false, ends_on: 2026-11-30, due_date: 2026-11-10, principal: 1000,
             repaid: 1000}
          - {position_key: 1, is_unexercised: false, ends_on: 2026-11-30, due_date: 2026-11-30, principal: 1000,
             repaid: 1000}
    expect:
      rows:
        - {due_date: 2026-11-10, principal: 1000, interest: 0}
        - {due_date: 2026-11-30, principal: 1000, interest: 13.33}
