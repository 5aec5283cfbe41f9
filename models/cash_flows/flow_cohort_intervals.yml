models:
  - name: flow_cohort_intervals
    description: >-
      What falls due from each cohort between one edge and the next: the difference of two rounded balances, so
      principal adds up to the paisa.
    data_tests:
      - grain:
          name: flow_cohort_intervals_grain
          arguments: {columns: [cohort_id, is_unexercised, flow, due_by]}

unit_tests:
  - name: differences_of_balances
    description: Balances of 100, 60 and nil are flows of 40 and 60.
    model: flow_cohort_intervals
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('flow_cohort_amounts')
        rows:
          - {cohort_id: 1, flow: principal, part: dated, amount: 100}
      - input: ref('flow_cohort_balances')
        rows:
          - {cohort_id: 1, edge: 2026-09-30, principal: 100}
          - {cohort_id: 1, edge: 2026-10-07, principal: 60}
          - {cohort_id: 1, edge: 2999-12-31, principal: 0}
    expect:
      rows:
        - {due_by: 2026-10-07, amount: 40}
        - {due_by: 2999-12-31, amount: 60}
