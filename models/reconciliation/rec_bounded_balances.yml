models:
  - name: rec_bounded_balances
    description: >-
      One row for each cohort, flow and edge: what the projection has left after the edge, held within the second
      route's range, with options used and unused.

unit_tests:
  - name: a_projection_above_the_range
    description: >-
      The opening 700 is in its range. After December the projection has 650, and the most that can be left is 610.
    model: rec_bounded_balances
    given:
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-09-30}
          - {cohort_id: 1, edge: 2026-12-31}
      - input: ref('flow_cohort_intervals')
        rows:
          - {cohort_id: 1, is_unexercised: false, flow: principal, due_after: 2026-09-30, left_before: 700}
          - {cohort_id: 1, is_unexercised: false, flow: principal, due_after: 2026-12-31, left_before: 650}
      - input: ref('rec_retraced_balances')
        rows:
          - {cohort_id: 1, is_unexercised: false, flow: principal, edge: 2026-09-30, least_left: 700, most_left: 700,
             allowed: 1}
          - {cohort_id: 1, is_unexercised: false, flow: principal, edge: 2026-12-31, least_left: 100, most_left: 610,
             allowed: 0}
    expect:
      rows:
        - {edge: 2026-09-30, edge_after: 2026-12-31, amount_left: 700}
        - {edge: 2026-12-31, edge_after: null, amount_left: 610}
