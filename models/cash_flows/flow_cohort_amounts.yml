models:
  - name: flow_cohort_amounts
    description: >-
      One row per cohort, flow and part, with its total, added up from the contracts without any edge. The bridge is
      built from these, and the form from the intervals.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: flow_cohort_amounts_grain
          arguments: {columns: [cohort_id, flow, part]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: flow
        data_type: varchar
        description: >-
          What is paid or netted: principal, interest, accrued, provision or revaluation.
      - name: part
        data_type: varchar
        description: >-
          How it is timed: dated, undated, negative, overdue, or minimum for a balance that must be kept.
      - name: amount
        data_type: decimal(18, 2)
        description: The total in the cohort's currency, positive on the cohort's own side. Interest runs to any option.

unit_tests:
  - name: totals_by_part
    description: >-
      Of 1,000, 100 is overdue and 900 dated. Interest is 40 by formula and 2 by schedule; the 99 past an option is left
      out.
    model: flow_cohort_amounts
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, timing: dated, principal: 1000, principal_overdue: 100, principal_minimum: 0}
      - input: ref('flow_contracts')
        rows:
          - {cohort_id: 1, is_unexercised: false, interest: 40}
          - {cohort_id: 1, is_unexercised: true, interest: 99}
      - input: ref('flow_scheduled_contracts')
        rows:
          - {cohort_id: 1, is_unexercised: false, interest: 2}
    expect:
      rows:
        - {flow: principal, part: dated, amount: 900}
        - {flow: principal, part: overdue, amount: 100}
        - {flow: interest, part: dated, amount: 42}
