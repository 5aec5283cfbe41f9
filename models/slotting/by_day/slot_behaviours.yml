models:
  - name: slot_behaviours
    description: >-
      One row for each row of `slot_liquidity` that the daily ladder takes, with what a stress must know of it: when it
      is due, whether it is renewed, and whether that needs an open market.

unit_tests:
  - name: paper_and_deposits_are_renewed_but_only_paper_needs_a_market
    description: Both fall due from day 8 to day 14, and the SLS has them a month later. By contract nothing is renewed.
    model: slot_behaviours
    given:
      - input: ref('slot_liquidity')
        rows:
          - {piece_id: 1, head: commercial_paper, is_contractual: false, falls_on: 2026-11-14, basis: reported,
             bucket: 2m, family: funding, due_after: 2026-10-07, due_by: 2026-10-14}
          - {piece_id: 1, head: commercial_paper, is_contractual: true, falls_on: 2026-10-14, basis: reported,
             bucket: 2m, family: funding, due_after: 2026-10-07, due_by: 2026-10-14}
          - {piece_id: 2, head: term_deposit, is_contractual: false, falls_on: 2026-11-14, basis: reported, bucket: 2m,
             family: funding, due_after: 2026-10-07, due_by: 2026-10-14}
      - input: ref('slot_placements')
        rows:
          - {piece_id: 1, statement: sls, basis: reported, estimate_id: 1}
          - {piece_id: 2, statement: sls, basis: reported, estimate_id: 1}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, rollover_term: 1m}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 2m}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {piece_id: 1, renewed_for: 1m, is_wholesale: true, due_on: 2026-10-14, first_day: 8, last_day: 14}
        - {piece_id: 1, renewed_for: null, is_wholesale: true, due_on: 2026-10-14, first_day: 8, last_day: 14}
        - {piece_id: 2, renewed_for: 1m, is_wholesale: false, due_on: 2026-10-14, first_day: 8, last_day: 14}
