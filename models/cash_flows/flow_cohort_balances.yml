models:
  - name: flow_cohort_balances
    description: One row per dated cohort, treatment of its options and edge, with what is left to pay after that edge.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: flow_cohort_balances_grain
          arguments: {columns: [cohort_id, is_unexercised, edge]}
      - holds:
          name: nothing_is_left_at_the_end
          arguments:
            condition: edge < never() or (principal = 0 and interest = 0)
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: edge
        data_type: date
        description: The day at whose end the balances stand.
      - name: principal
        data_type: decimal(18, 2)
        description: Principal still to fall due after the edge, in the cohort's currency.
      - name: interest
        data_type: decimal(18, 2)
        description: Interest still to fall due after the edge.
      - name: provision
        data_type: decimal(18, 2)
        description: The share of the provision that goes with that principal.
      - name: revaluation
        data_type: decimal(18, 2)
        description: The share of market value less face value that goes with that principal; negative for a loss.
      - name: accrued
        data_type: decimal(18, 2)
        description: Interest accrued at the reporting date whose payment is still to come.
      - name: interest_earned
        data_type: decimal(18, 2)
        description: >-
          Interest earned by the edge and not yet paid. It is complete only at edges that `stg_edges` marks as needing
          it.

unit_tests:
  - name: formulas_and_schedules_add_up
    description: >-
      At the opening, 1,000 is left by formula and 300 by schedule. Nothing is left at the next edge, which still has a
      row.
    model: flow_cohort_balances
    given:
      - input: ref('stg_cohorts')
        rows: []
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-09-30}
          - {cohort_id: 1, edge: 2026-10-07}
      - input: ref('flow_contract_balances')
        rows:
          - {cohort_id: 1, is_unexercised: false, edge: 2026-09-30, principal: 1000}
      - input: ref('flow_scheduled_balances')
        rows:
          - {cohort_id: 1, is_unexercised: false, edge: 2026-09-30, principal: 300}
    expect:
      rows:
        - {edge: 2026-09-30, principal: 1300}
        - {edge: 2026-10-07, principal: 0}
