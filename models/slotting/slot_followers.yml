models:
  - name: slot_followers
    description: >-
      The amounts that follow other slots pro rata: pooled provisions after the NPAs, adjustments after their pool,
      and statutory holdings after the demand and time liabilities.
    data_tests:
      - grain:
          name: slot_followers_grain
          arguments: {columns: [statement, basis, piece_id, line, slot_date]}

unit_tests:
  - name: crr_follows_deposits
    description: A quarter of deposits leave on 7 October, which frees a quarter of the reserve 14 days later.
    model: slot_followers
    given:
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, cohort_id: 1, method: statutory, terms: 14d, amount: 40}
          - {statement: sls, basis: reported, piece_id: 2, cohort_id: 2, method: due, flow: principal, part: dated, direction: -1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
          - {cohort_id: 2, traits: dtl, side: outflow, currency: INR}
      - input: ref('slot_timings')
        rows:
          - {statement: sls, basis: reported, piece_id: 2, due_by: 2026-10-07, slot_date: 2026-10-07, amount: -250}
          - {statement: sls, basis: reported, piece_id: 2, due_by: 2027-03-01, slot_date: 2027-03-01, amount: -750}
      - input: ref('stg_buckets')
        rows: []
    expect:
      rows:
        - {slot_date: 2026-10-21, amount: 10}
        - {slot_date: 2027-03-15, amount: 30}
