models:
  - name: slot_leaders
    description: >-
      The rupee principal that other amounts follow, one row per statement, basis, leader, line and date. A leader is
      `npas`, `dtl` (the demand and time liabilities), or a pool's contracts: all of them, or those at cost.

unit_tests:
  - name: who_leads
    description: >-
      Savings of 250 may leave on their bucket's first day. A pool has 100 at market value and 40 at cost, so 140 in
      all.
    model: slot_leaders
    given:
      - input: ref('slot_timings')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, slot_date: 2026-10-14, amount: -250}
          - {statement: sls, basis: reported, piece_id: 2, due_by: 2027-03-31, slot_date: 2027-03-31, amount: 100}
          - {statement: sls, basis: reported, piece_id: 3, due_by: 2027-03-31, slot_date: 2027-03-31, amount: 40}
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, cohort_id: 1, flow: principal, part: undated, direction: -1}
          - {statement: sls, basis: reported, piece_id: 2, cohort_id: 2, flow: principal, part: dated, direction: 1}
          - {statement: sls, basis: reported, piece_id: 3, cohort_id: 3, flow: principal, part: dated, direction: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, currency: INR, traits: dtl, side: outflow}
          - {cohort_id: 2, currency: INR, origin: contracts, pool: p, is_marked: true}
          - {cohort_id: 3, currency: INR, origin: contracts, pool: p, is_marked: false}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, starts_on: 2026-10-01, ends_on: 2026-10-14}
    expect:
      rows:
        - {leader: dtl, slot_date: 2026-10-01, weight: 250}
        - {leader: all of p, slot_date: 2027-03-31, weight: 140}
        - {leader: at cost in p, slot_date: 2027-03-31, weight: 40}
