models:
  - name: slots
    description: >-
      What every cell is made of: each piece's amounts by line and bucket, with inflows positive.
    data_tests:
      - grain:
          name: slots_grain
          arguments: {columns: [statement, basis, piece_id, line, due_by, slot_date]}

unit_tests:
  - name: an_edge_belongs_to_the_earlier_bucket
    description: The seventh day is in 7d, and no date is non-sensitive.
    model: slots
    given:
      - input: ref('slot_timings')
        rows:
          - {statement: irs, piece_id: 1, slot_date: 2026-10-07, amount: 1}
          - {statement: irs, piece_id: 1, slot_date: 2026-10-08, amount: 2}
          - {statement: irs, piece_id: 1, amount: 3}
      - input: ref('slot_followers')
        rows: []
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('stg_buckets')
        rows:
          - {statement: irs, bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
          - {statement: irs, bucket: 14d, starts_on: 2026-10-08, ends_on: 2026-10-14}
          - {statement: irs, bucket: non_sensitive}
    expect:
      rows:
        - {bucket: 7d, amount: 1}
        - {bucket: 14d, amount: 2}
        - {bucket: non_sensitive, amount: 3}
