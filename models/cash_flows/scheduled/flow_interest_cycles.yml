models:
  - name: flow_interest_cycles
    description: >-
      One row per expanded projection, with its interest dates numbered from the first to be paid, and the start of that
      period.

unit_tests:
  - name: interest_dates_step_back
    description: >-
      Monthly interest through 31 December, seen on 15 October, is next paid on 31 October and runs from 30 September.
      With no cycle it runs from the last row paid.
    model: flow_interest_cycles
    given:
      - input: ref('flow_scheduled_terms')
        rows:
          - {calendar_id: 1, is_expanded: true}
          - {calendar_id: 2, is_expanded: true, last_paid_on: 2026-09-20}
      - input: ref('flow_terms')
        rows:
          - {calendar_id: 1, as_of: 2026-10-15, has_interest_cycle: true, interest_frequency: 1m,
             interest_anchor: 2026-12-31, maturity_date: 2027-03-31}
          - {calendar_id: 2, as_of: 2026-10-15}
    expect:
      rows:
        - {calendar_id: 1, period_start: 2026-09-30}
        - {calendar_id: 2, period_start: 2026-09-20}
