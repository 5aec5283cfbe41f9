models:
  - name: analysis_slot_groups
    description: >-
      The wanted slots, one row per statement, piece, line and bucket, with the interval whose payments they come from.
      `kind` is the piece's flow.

unit_tests:
  - name: the_interval_behind_a_bucket
    description: >-
      Two slots of 30 and 70 make one group of 100 over both intervals. What an estimate moved may come from any
      payment, and arrears from none.
    model: analysis_slot_groups
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('analysis_wanted_slots')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, due_after: 2026-10-07, due_by: 2026-10-10, amount: 30}
          - {statement: sls, basis: reported, piece_id: 1, due_after: 2026-10-10, due_by: 2026-10-14, amount: 70}
          - {statement: sls, basis: reported, piece_id: 2, due_after: 2026-10-07, due_by: 2026-10-14, amount: 5}
          - {statement: sls, basis: reported, piece_id: 3, amount: 8}
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, part: dated}
          - {piece_id: 2, part: dated}
          - {piece_id: 3, part: overdue}
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 2, estimate_id: 1}
    expect:
      rows:
        - {piece_id: 1, total: 100, due_after: 2026-10-07, due_by: 2026-10-14}
        - {piece_id: 2, total: 5, due_after: 2026-09-30, due_by: 2999-12-31}
        - {piece_id: 3, total: 8, due_after: null, due_by: null}
