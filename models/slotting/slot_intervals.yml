models:
  - name: slot_intervals
    description: >-
      The placements that go by their own dates (due, defer and sale), one row per statement, basis, piece and
      interval, with the part that the lender expects to be renewed. A piece with no dates has one row, and no
      interval.

unit_tests:
  - name: only_what_falls_due_is_renewed
    description: >-
      Half of a deposit is this piece. Of 100 that leaves in the interval 80 falls due, so the piece has 50, and 60% of
      40 is renewed.
    model: slot_intervals
    given:
      - input: ref('slot_placements')
        rows:
          - {piece_id: 1, cohort_id: 1, estimate_id: 1, flow: principal, part: dated, method: due, direction: -1, portion_from: 0, portion_to: 0.5}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, rollover_pct: 60, rollover_term: 1y}
      - input: ref('slot_expected_flows')
        rows:
          - {estimate_id: 1, cohort_id: 1, flow: principal, due_by: 2026-10-07, amount: 100, falling_due: 80}
          - {cohort_id: 1, flow: principal, due_by: 2026-10-07, amount: 90, falling_due: 90}
    expect:
      rows:
        - {due_by: 2026-10-07, amount: -50, renewed: -24, rollover_term: 1y}
