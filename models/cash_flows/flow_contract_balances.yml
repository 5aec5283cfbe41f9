models:
  - name: flow_contract_balances
    description: >-
      What each contract has left to pay after each of its cohort's edges: one evaluation per edge, whatever the
      number of instalments. It is a view, and is never stored.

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
