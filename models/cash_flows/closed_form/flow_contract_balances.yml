models:
  - name: flow_contract_balances
    description: >-
      One row per projection by formula and edge of its cohort before it ends, with what is left to pay. Each takes one
      evaluation, whatever the number of instalments. It is a view, and is never stored.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: edge
        data_type: date
        description: The day at whose end the balances stand.
      - name: is_opening
        data_type: boolean
        description: The edge is the reporting date.
      - name: ends_on
        data_type: date
        description: The day of the last payment.
      - name: opening_balance
        data_type: decimal(18, 2)
        description: Principal that is not overdue at the reporting date.
      - name: principal
        data_type: decimal(18, 2)
        description: Principal still to fall due after the edge, in the cohort's currency.
      - name: interest
        data_type: decimal(18, 2)
        description: Interest still to fall due after the edge.
      - name: provision
        data_type: double
        description: The share of the provision that goes with that principal.
      - name: revaluation
        data_type: double
        description: The share of market value less face value that goes with that principal; negative for a loss.
      - name: accrued
        data_type: decimal(18, 2)
        description: Interest accrued at the reporting date whose payment is still to come.
      - name: interest_earned
        data_type: double
        description: Interest earned by the edge and not yet paid; null unless `stg_edges` marks the edge as needing it.

unit_tests:
  - name: one_emi_paid
    description: An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410, which earns 4.10.
    model: flow_contract_balances
    given:
      - input: ref('flow_closed_forms')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, cycle_id: 1, factor_id: 1, is_emi: true,
             balance: 1000, float_balance: 1000, rate: 0.12, present_value: 1010, instalment: 600, grace_dues: 0,
             grace_offset: 0, interest: 14.10, float_interest: 14.10, ends_on: 2026-11-05}
      - input: ref('flow_edge_dues')
        rows:
          - {cohort_id: 1, cycle_id: 1, edge: 2026-10-04, n: 0}
          - {cohort_id: 1, cycle_id: 1, edge: 2026-10-05, n: 1}
          - {cohort_id: 1, cycle_id: 1, edge: 2026-11-05, n: 2}
      - input: ref('flow_calendar_factors')
        rows:
          - {factor_id: 1, n: 1, annuity: 1, discount: 1}
    expect:
      rows:
        - {edge: 2026-10-04, principal: 1000, interest: 14.10}
        - {edge: 2026-10-05, principal: 410, interest: 4.10}
