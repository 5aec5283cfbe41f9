models:
  - name: ladder_fixed_pieces
    description: >-
      The pieces that an estimate moves although an annex fixes their buckets. One row per statement and piece.
      `open_buckets` are those that the annex leaves to the lender, if it leaves any.

unit_tests:
  - name: what_an_annex_fixes
    description: >-
      Fixed assets are fixed. Arrears may move within 7d and 14d. The annex leaves grants to the lender, and a
      paragraph fixes nothing.
    model: ladder_fixed_pieces
    given:
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, cohort_id: 1, estimate_id: 1, flow: principal}
          - {statement: sls, basis: reported, piece_id: 2, cohort_id: 1, estimate_id: 1, flow: principal}
          - {statement: sls, basis: reported, piece_id: 3, cohort_id: 1, estimate_id: 1, flow: principal}
          - {statement: sls, basis: reported, piece_id: 4, cohort_id: 1, estimate_id: 1, flow: principal}
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, piece_id: 1, tags: fixed_asset, method: spread, is_default: false, citation: Annex II}
          - {statement: sls, piece_id: 2, tags: bond overdue, method: spread, is_default: false, citation: Annex II}
          - {statement: sls, piece_id: 3, tags: grant, method: spread, is_default: false, citation: Annex II}
          - {statement: sls, piece_id: 4, tags: cash, method: spread, is_default: false, citation: Paragraph 32}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, terms: "1y:100"}
      - input: ref('stg_latitudes')
        rows:
          - {statement: sls, priority: 10, tags: overdue, buckets: 7d 14d}
          - {statement: sls, priority: 20, heads: grant}
    expect:
      rows:
        - {piece_id: 1, open_buckets: null}
        - {piece_id: 2, open_buckets: 7d 14d}
