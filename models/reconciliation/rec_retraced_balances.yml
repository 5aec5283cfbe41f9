models:
  - name: rec_retraced_balances
    description: >-
      One row for each cohort, flow and edge, with options used and unused: the least and the most that can be left
      after the edge, give or take `allowed`. The two meet where every contract was expanded.

unit_tests:
  - name: an_expanded_loan_and_one_that_is_not
    description: >-
      The expanded loan has 200 left, and 100 after December. The other has 500, and after December anything from nil to
      500 and 2% more.
    model: rec_retraced_balances
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-09-30}
          - {cohort_id: 1, edge: 2026-12-31}
      - input: ref('rec_retraced_instalments')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, due_date: 2026-12-31, principal: 100}
          - {position_key: 1, is_unexercised: false, cohort_id: 1, due_date: 2027-01-01, principal: 100}
      - input: ref('rec_retraced_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, balance: 200, first_from: 2026-12-31,
             last_by: 2027-01-01}
          - {position_key: 2, is_unexercised: false, cohort_id: 1, balance: 500, first_from: 2026-10-05,
             last_by: 2027-09-05, most_growth_pct: 2}
      - input: ref('rec_retraced_sample')
        rows: []
      - input: ref('stg_schedules')
        rows: []
    expect:
      rows:
        - {flow: principal, edge: 2026-09-30, least_left: 700, most_left: 700}
        - {flow: principal, edge: 2026-12-31, least_left: 100, most_left: 610}
