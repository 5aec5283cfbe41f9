models:
  - name: rec_expected_dues
    description: >-
      The amounts that the second route expects of placements that follow their own due dates. One row for each term of
      the sum: what is left at an edge counts for the interval after it, and against the one before.

unit_tests:
  - name: half_is_renewed_for_a_year
    description: >-
      Of 100, 40 is left after December. So 100 - 40 falls due by December and 40 by March, and half of each a year
      later.
    model: rec_expected_dues
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, rollover_pct: 50, rollover_term: 1y}
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 1, cohort_id: 1, flow: principal, part: dated, method: due, share: 1, estimate_id: 1}
      - input: ref('rec_bounded_balances')
        rows:
          - {cohort_id: 1, flow: principal, edge: 2026-09-30, edge_after: 2026-12-31, amount_left: 100,
             left_unexercised: 100}
          - {cohort_id: 1, flow: principal, edge: 2026-12-31, edge_before: 2026-09-30, edge_after: 2027-03-31,
             amount_left: 40, left_unexercised: 40}
    expect:
      rows:
        - {falls_on: 2026-12-31, amount: 50}
        - {falls_on: 2026-12-31, amount: -20}
        - {falls_on: 2027-03-31, amount: 20}
        - {falls_on: 2027-12-31, amount: 50}
        - {falls_on: 2027-12-31, amount: -20}
        - {falls_on: 2028-03-31, amount: 20}
