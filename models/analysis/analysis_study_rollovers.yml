models:
  - name: analysis_study_rollovers
    description: >-
      One row per interval: the term deposits that matured in it (`exposed`), and how much of them came back
      (`happened`).

unit_tests:
  - name: no_more_comes_back_than_matured
    description: >-
      X's 100 matures and X places 150, of which 100 is a renewal. B comes back under its own id with 20 of 50. Y's 30
      leaves, and Y's older deposit is no renewal.
    model: analysis_study_rollovers
    given:
      - input: ref('analysis_study_positions')
        rows:
          - {id: A, counterparty: X, as_of: 2026-08-31, maturity_date: 2026-09-30, principal: 100, head: term_deposit}
          - {id: B, as_of: 2026-08-31, maturity_date: 2026-09-10, principal: 50, head: term_deposit}
          - {id: C, counterparty: "Y", as_of: 2026-08-31, maturity_date: 2026-09-10, principal: 30, head: term_deposit}
          - {id: D, counterparty: "Y", as_of: 2026-08-31, maturity_date: 2027-09-10, principal: 9, head: term_deposit}
          - {id: E, counterparty: X, as_of: 2026-09-30, maturity_date: 2027-09-30, principal: 150, head: term_deposit}
          - {id: B, as_of: 2026-09-30, maturity_date: 2027-09-10, principal: 20, head: term_deposit}
          - {id: D, counterparty: "Y", as_of: 2026-09-30, maturity_date: 2027-09-10, principal: 9, head: term_deposit}
      - input: ref('analysis_study_intervals')
        rows:
          - {starts_on: 2026-08-31, ends_on: 2026-09-30}
    expect:
      rows:
        - {contracts: 3, exposed: 180, happened: 120}
