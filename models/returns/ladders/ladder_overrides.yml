models:
  - name: ladder_overrides
    description: >-
      The rupees that each of the lender's estimates moves out of the buckets that an annex fixes. One row per
      statement, estimate, head and citation.
    data_tests:
      - grain:
          name: ladder_overrides_grain
          arguments: {columns: [statement, estimate_id, head, citation]}

unit_tests:
  - name: what_leaves_the_open_buckets
    description: >-
      The rule puts arrears of 1,000 in 7d, and the annex allows 14d too. Of the estimate's 500, 300 and 200, only the
      200 in 1y is an override.
    model: ladder_overrides
    given:
      - input: ref('ladder_fixed_pieces')
        rows:
          - {statement: sls, piece_id: 1, part: overdue, priority: 170, estimate_id: 1, rupees_per_unit: 1, amount: -1000, open_buckets: 7d 14d}
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, bucket: 7d, amount: -500}
          - {statement: sls, basis: reported, piece_id: 1, bucket: 14d, amount: -300}
          - {statement: sls, basis: reported, piece_id: 1, bucket: 1y, amount: -200}
      - input: ref('slot_spreads')
        rows:
          - {statement: sls, priority: 170, slot_date: 2026-10-01, share_from: 0, share_to: 1}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
    expect:
      rows:
        - {estimate_id: 1, amount: 200}
