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
    description: An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410.
    model: flow_contract_balances
    given:
      - input: ref('flow_contracts')
        rows:
          - {cohort_id: 1, calendar_id: 1, balance: 1000, present_value: 1010, instalment: 600, rate: 0.1, grace_offset: 0, interest: 14.10, ends_on: 2026-11-05}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, is_emi: true, pays_at_end: false, first_years: 0.1, cycle_years: 0.1, grace_dues: 0, cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-10-04}
          - {cohort_id: 1, edge: 2026-10-05}
          - {cohort_id: 1, edge: 2026-11-05}
      - input: ref('flow_edge_factors')
        rows: []
    expect:
      rows:
        - {edge: 2026-10-04, principal: 1000, interest: 14.10}
        - {edge: 2026-10-05, principal: 410, interest: 4.10}
