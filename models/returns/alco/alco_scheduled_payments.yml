models:
  - name: alco_scheduled_payments
    description: One row per payment of each of `alco_valued_schedules`, up to its end or reset.

unit_tests:
  - name: a_reset_brings_principal_forward
    description: >-
      400 and its 8 are paid on day 10. The 600 due later counts at the reset on day 20, with half of the 12 that its
      20-day period earns.
    model: alco_scheduled_payments
    given:
      - input: ref('alco_valued_schedules')
        rows:
          - {position_key: 1, is_unexercised: false, as_of: 2026-09-30, reprices_on: 2026-10-20}
      - input: ref('flow_scheduled_payments')
        rows:
          - {position_key: 1, is_unexercised: false, due_date: 2026-10-10, principal: 400, interest: 8}
          - {position_key: 1, is_unexercised: false, due_date: 2026-10-30, principal: 600, interest: 12}
      - input: ref('flow_expanded_accruals')
        rows:
          - {position_key: 1, is_unexercised: false, period_start: 2026-10-10, period_end: 2026-10-30,
             earned_at_start: 0, earned_at_end: 12}
    expect:
      rows:
        - {days: 10, amount: 408}
        - {days: 20, amount: 600}
        - {days: 20, amount: 6}
