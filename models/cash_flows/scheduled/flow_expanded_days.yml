models:
  - name: flow_expanded_days
    description: >-
      One row per expanded projection and day on which it repays principal or its interest cycle turns, up to its last
      repayment.

unit_tests:
  - name: interest_dates_join_the_repayments
    description: >-
      A half share of 2,000 due on 10 November is 1,000. Monthly interest falls on 31 October, and on no date after the
      end.
    model: flow_expanded_days
    given:
      - input: ref('flow_expanded_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, id: a, as_of: 2026-09-30, repayment: schedule, scale: 0.5,
             has_cycle: true, interest_cycle: "{is_monthly: true, origin: 24320, step: 1, day: 31}"}
      - input: ref('stg_schedules')
        rows:
          - {id: a, due_date: 2026-11-10, principal: 2000}
      - input: ref('flow_expanded_instalments')
        rows: []
    expect:
      rows:
        - {due_date: 2026-10-31, principal: 0, ends_on: 2026-11-10}
        - {due_date: 2026-11-10, principal: 1000, ends_on: 2026-11-10}
