models:
  - name: flow_edge_dues
    description: >-
      One row per cohort, cycle of due dates in it and edge, with how many due dates have come by then. Contracts share
      them, so none counts its own.
    data_tests:
      - grain:
          name: flow_edge_dues_grain
          arguments: {columns: [cohort_id, cycle_id, edge]}

unit_tests:
  - name: a_due_date_on_the_edge_has_come
    description: With dues on the 5th, none has come by 4 October, and two by 5 November.
    model: flow_edge_dues
    given:
      - input: ref('flow_closed_forms')
        rows:
          - {cohort_id: 1, cycle_id: 1}
      - input: ref('flow_calendars')
        rows:
          - {cycle_id: 1, pays_at_end: false, cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-10-04}
          - {cohort_id: 1, edge: 2026-11-05}
    expect:
      rows:
        - {edge: 2026-10-04, n: 0, paid_on: 2026-09-05}
        - {edge: 2026-11-05, n: 2, paid_on: 2026-11-05}
