models:
  - name: flow_contract_intervals
    description: >-
      One row per contract with a closed form and any two of its cohort's edges, with what it pays between them if its
      option is exercised. It is a view, which `explain` and `diff` read for the intervals that they need.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: due_after
        data_type: date
        description: The edge before the interval, which is not part of it.
      - name: principal
        data_type: decimal(19, 2)
        description: Principal that falls due in the interval, in the cohort's currency.
      - name: interest
        data_type: decimal(19, 2)
        description: Interest that falls due in it.
      - name: provision
        data_type: double
        description: The share of the provision that goes with that principal.
      - name: revaluation
        data_type: double
        description: The share of market value less face value that goes with that principal.
      - name: accrued
        data_type: decimal(19, 2)
        description: Interest accrued at the reporting date, if its payment falls in the interval.
      - name: due_by
        data_type: date
        description: The interval's last day.

unit_tests:
  - name: any_two_edges_make_an_interval
    description: An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410, which earns 4.10.
    model: flow_contract_intervals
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
        - {due_after: 2026-10-04, due_by: 2026-10-05, principal: 590, interest: 10}
        - {due_after: 2026-10-05, due_by: 2026-11-05, principal: 410, interest: 4.10}
        - {due_after: 2026-10-04, due_by: 2026-11-05, principal: 1000, interest: 14.10}
