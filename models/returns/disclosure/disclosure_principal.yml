models:
  - name: disclosure_principal
    description: >-
      Principal in rupees, positive on its own side: one row per reported slot of the SLS, and one per cohort of funding
      that has only a residue in the ledger.

unit_tests:
  - name: funding_is_at_the_ledgers_amount
    description: >-
      Paper of 100 and 300 that the ledger holds at 396 shows as 99 and 297. A loan stays at its 50. The 1 left of
      repaid paper is in the first bucket.
    model: disclosure_principal
    given:
      - input: ref('slots')
        rows:
          - {piece_id: 1, bucket: 7d, slot_date: 2026-10-07, amount: -100, statement: sls, basis: reported,
             flow: principal}
          - {piece_id: 1, bucket: 14d, slot_date: 2026-10-14, amount: -300, statement: sls, basis: reported,
             flow: principal}
          - {piece_id: 2, bucket: 14d, slot_date: 2026-10-14, amount: 50, statement: sls, basis: reported,
             flow: principal}
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1}
          - {piece_id: 2, cohort_id: 2}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, family: funding, side: outflow, ledger_amount: 396, rupees_per_unit: 1}
          - {cohort_id: 2, family: advances, side: inflow, ledger_amount: 49, rupees_per_unit: 1}
          - {cohort_id: 3, family: funding, side: outflow, ledger_amount: 1, rupees_per_unit: 1}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, ordinal: 1, bucket: 7d}
    expect:
      rows:
        - {cohort_id: 1, bucket: 7d, amount: 99}
        - {cohort_id: 1, bucket: 14d, amount: 297}
        - {cohort_id: 2, bucket: 14d, amount: 50}
        - {cohort_id: 3, bucket: 7d, amount: 1}
