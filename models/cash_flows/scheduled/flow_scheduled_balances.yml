models:
  - name: flow_scheduled_balances
    description: >-
      One row per cohort, treatment of its options, edge and later payment day or running accrual, with what contracts
      that have no closed form still owe. It is a view, which the cohort's balances add up.

unit_tests:
  - name: what_is_due_on_an_edge_is_gone
    description: >-
      300 due on 7 October is left at the opening, and not at that edge. A period that earns 10 in 10 days has earned 3
      by the opening.
    model: flow_scheduled_balances
    given:
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-09-30, needs_interest_earned: true}
          - {cohort_id: 1, edge: 2026-10-07}
      - input: ref('flow_scheduled_payments')
        rows:
          - {cohort_id: 1, is_unexercised: false, due_date: 2026-10-07, principal: 300}
      - input: ref('flow_scheduled_contracts')
        rows: []
      - input: ref('flow_expanded_accruals')
        rows:
          - {cohort_id: 1, is_unexercised: false, period_start: 2026-09-27, period_end: 2026-10-07, earned_at_start: 0,
             earned_at_end: 10}
    expect:
      rows:
        - {edge: 2026-09-30, principal: 300, interest_earned: null}
        - {edge: 2026-09-30, principal: null, interest_earned: 3}
