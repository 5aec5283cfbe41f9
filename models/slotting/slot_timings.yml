models:
  - name: slot_timings
    description: >-
      Each placement's amounts with the date that decides their bucket, for the methods that need only the piece
      itself. A null date is non-sensitive. A spread may put two steps on one date.

unit_tests:
  - name: deferring_an_npa
    description: What is due within three years goes just past them, and the rest three years after it is due.
    model: slot_timings
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('slot_placements')
        rows:
          - {piece_id: 1, cohort_id: 1, flow: principal, part: dated, method: defer, terms: 3y, direction: 1, portion_from: 0, portion_to: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('slot_expected_flows')
        rows:
          - {cohort_id: 1, flow: principal, due_by: 2027-09-30, amount: 30}
          - {cohort_id: 1, flow: principal, due_by: 2030-09-30, amount: 70}
      - input: ref('stg_estimates')
        rows: []
      - input: ref('slot_spreads')
        rows: []
    expect:
      rows:
        - {slot_date: 2029-10-01, amount: 30}
        - {slot_date: 2033-09-30, amount: 70}
