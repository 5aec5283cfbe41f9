models:
  - name: slot_expected_flows
    description: >-
      The dated flows, one row per cohort, flow and interval: as contracted, and again as each estimate of prepayment,
      early withdrawal or option exercise expects them.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: estimate_id
        data_type: integer
        description: The estimate in stg_estimates that expects the amount. Null for the flows as contracted.
      - name: cohort_id
        data_type: ubigint
        description: The contracts or ledger balance in stg_cohorts that the amount belongs to.
      - name: flow
        data_type: varchar
        description: >-
          What the money is: principal, interest, accrued, provision or revaluation.
      - name: due_after
        data_type: date
        description: The day before the interval begins.
      - name: due_by
        data_type: date
        description: The last day of the interval.
      - name: amount
        data_type: decimal(18,2)
        description: What is paid in the interval, in the currency of the cohort's statement, positive on either side.
      - name: falling_due
        data_type: decimal(18,2)
        description: The part of the amount that is paid on its due date, and does not leave early.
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
