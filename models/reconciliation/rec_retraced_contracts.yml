models:
  - name: rec_retraced_contracts
    description: >-
      The second route's start: one row for each dated contract, and another if its option may go unused. The first
      repayment falls from `first_from` to `first_by`, and the last from `last_from` to `last_by`. Meanwhile the balance
      can grow by `most_growth_pct` at most.

unit_tests:
  - name: ranges_from_a_contracts_own_columns
    description: >-
      1,200 takes at least 12 instalments of 100. Less two for safety, ten months of 28 days from 5 October end on 12
      July. A bond ends on the day of its option.
    model: rec_retraced_contracts
    given:
      - input: ref('stg_estimates')
        rows: []
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, as_of: 2026-09-30, timing: dated, principal_remaining: 1200, repayment: emi,
             instalment: 100, frequency: 1m, next_due_date: 2026-10-05, maturity_date: 2027-09-05}
          - {position_key: 2, as_of: 2026-09-30, timing: dated, principal_remaining: 500, repayment: bullet,
             option_date: 2027-03-31, maturity_date: 2028-09-30}
    expect:
      rows:
        - {position_key: 1, first_from: 2026-10-05, first_by: 2026-10-05, last_from: 2027-07-12, last_by: 2027-09-05}
        - {position_key: 2, first_from: 2027-03-31, first_by: 2027-03-31, last_from: 2027-03-31, last_by: 2027-03-31}
