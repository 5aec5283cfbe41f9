models:
  - name: slot_expected_flows
    description: >-
      The cash flows as contracted (no `estimate_id`), and as each estimate of prepayment, early withdrawal or option
      exercise expects them. `falling_due` is the part that does not leave early.
    data_tests:
      - grain:
          name: slot_expected_flows_grain
          arguments: {columns: [estimate_id, cohort_id, flow, due_by]}

unit_tests:
  - name: prepayment
    description: At 20% a year, a fifth of a loan due later comes in within the year.
    model: slot_expected_flows
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohort_estimates')
        rows:
          - {estimate_id: 1, cohort_id: 1, part: dated, exit_pct: 20}
      - input: ref('flow_cohort_intervals')
        rows:
          - {cohort_id: 1, is_unexercised: false, flow: principal, due_after: 2026-09-30, due_by: 2027-09-30, left_before: 100, left_after: 100, amount: 0}
    expect:
      rows:
        - {estimate_id: 1, amount: 20}
