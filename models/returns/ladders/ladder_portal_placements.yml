models:
  - name: ladder_portal_placements
    description: One row per reported slot, with the portal's row that the first fitting rule gives it.

unit_tests:
  - name: a_loan_goes_by_its_lender
    description: The bank's 5 has a row. The 7 from an unknown lender goes to Others, and says what it lacks.
    model: ladder_portal_placements
    given:
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, currency: INR, piece_id: 1, line: borrowings, bucket: 1y, amount: -5}
          - {statement: sls, basis: reported, currency: INR, piece_id: 2, line: borrowings, bucket: 1y, amount: -7}
          - {statement: sls, basis: contractual, currency: INR, piece_id: 2, line: borrowings, bucket: 3y, amount: -7}
          - {statement: sls, basis: reported, currency: USD, piece_id: 2, line: borrowings, bucket: 1y, amount: -9}
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1, tags: term_borrowing}
          - {piece_id: 2, cohort_id: 2, tags: term_borrowing}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, lender_type: bank}
          - {cohort_id: 2}
      - input: ref('stg_buckets')
        rows: []
      - input: ref('stg_portal_rules')
        rows:
          - {statement: sls, priority: 1, line: borrowings, tags: "by:bank", code: Y320}
          - {statement: sls, priority: 2, line: borrowings, code: Y440, needs: counterparty_type}
    expect:
      rows:
        - {code: Y320, amount: -5, needs: null}
        - {code: Y440, amount: -7, needs: counterparty_type}
