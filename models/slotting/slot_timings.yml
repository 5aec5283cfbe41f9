models:
  - name: slot_timings
    description: >-
      The date that decides each amount's bucket, for the methods that need only the piece itself. One row per
      statement, basis, piece and interval, renewal or step of a spread, so two may share a date. A null date is
      non-sensitive. Overdue interest is dated here, in `spread_by_rule`.

unit_tests:
  - name: a_date_by_each_method
    description: >-
      An NPA's 30 that is due within three years goes just past them, and its 70 three years after it is due. Of a
      deposit of 50, 20 is renewed for a year. Overdue interest goes to its rule's 6m. Of a guarantee of 1,000, 10%
      devolves, and 40% of that is recovered a year later.
    model: slot_timings
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, cohort_id: 1, flow: principal, method: defer, terms: 3y}
          - {statement: sls, basis: reported, piece_id: 2, cohort_id: 1, flow: principal, method: due}
          - {statement: sls, basis: reported, piece_id: 3, cohort_id: 1, flow: interest, method: spread, priority: 180, amount: 8}
          - {statement: sls, basis: reported, piece_id: 4, cohort_id: 1, flow: recovery, method: spread, estimate_id: 1, amount: 1000}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('slot_intervals')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, due_by: 2027-09-30, amount: 30, renewed: 0}
          - {statement: sls, basis: reported, piece_id: 1, due_by: 2030-09-30, amount: 70, renewed: 0}
          - {statement: sls, basis: reported, piece_id: 2, due_by: 2026-10-07, amount: -50, renewed: -20, rollover_term: 1y}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, recovery_pct: 40, recovery_term: 1y}
      - input: ref('slot_spreads')
        rows:
          - {statement: sls, priority: 180, step: 1, slot_date: 2027-03-31, share_from: 0, share_to: 1}
          - {statement: sls, estimate_id: 1, step: 1, slot_date: 2026-12-31, share_from: 0, share_to: 0.1}
    expect:
      rows:
        - {piece_id: 1, slot_date: 2029-10-01, amount: 30}
        - {piece_id: 1, slot_date: 2033-09-30, amount: 70}
        - {piece_id: 2, slot_date: 2026-10-07, amount: -30}
        - {piece_id: 2, slot_date: 2027-10-07, amount: -20}
        - {piece_id: 3, slot_date: 2027-03-31, amount: 8}
        - {piece_id: 4, slot_date: 2027-12-31, amount: 40}
