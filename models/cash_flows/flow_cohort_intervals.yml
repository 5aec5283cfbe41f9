models:
  - name: flow_cohort_intervals
    description: >-
      One row per dated cohort, treatment of its options, flow and pair of neighbouring edges, with what falls due
      between them. It is the difference of two rounded balances, so principal adds up to the paisa.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: flow_cohort_intervals_grain
          arguments: {columns: [cohort_id, is_unexercised, flow, due_by]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: flow
        data_type: varchar
        description: >-
          What is paid or netted: principal, interest, accrued, provision or revaluation.
      - name: due_after
        data_type: date
        description: The edge before the interval, which is not part of it.
      - name: due_by
        data_type: date
        description: The interval's last day. 2999-12-31 stands for never.
      - name: left_before
        data_type: decimal(18, 2)
        description: What is still to fall due as the interval starts, in the cohort's currency.
      - name: left_after
        data_type: decimal(18, 2)
        description: What is still to fall due when it ends.
      - name: amount
        data_type: decimal(18, 2)
        description: What falls due within it, positive on the cohort's own side.
      - name: interest_earned
        data_type: decimal(18, 2)
        description: Interest earned and unpaid at its end, which those who leave early settle.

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
