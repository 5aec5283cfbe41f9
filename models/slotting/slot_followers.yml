models:
  - name: slot_followers
    description: >-
      The amounts that follow other slots pro rata: pooled provisions after the NPAs, adjustments after their pool, and
      statutory holdings after the demand and time liabilities. One row per statement, basis, piece, line and date.
      What has no leader goes to the last bucket.
    data_tests:
      - grain:
          name: slot_followers_grain
          arguments: {columns: [statement, basis, piece_id, line, slot_date]}

unit_tests:
  - name: crr_follows_deposits
    description: >-
      A quarter of deposits leave on 7 October, which frees a quarter of the reserve of 40 a fortnight later. No NPA
      leads the provision of 5.
    model: slot_followers
    given:
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, piece_id: 1, cohort_id: 1, method: statutory, terms: 14d, amount: 40}
          - {statement: sls, basis: reported, piece_id: 2, cohort_id: 1, method: follow_npas, amount: -5}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('slot_leaders')
        rows:
          - {statement: sls, basis: reported, leader: dtl, slot_date: 2026-10-07, weight: 250}
          - {statement: sls, basis: reported, leader: dtl, slot_date: 2027-03-01, weight: 750}
    expect:
      rows:
        - {slot_date: 2026-10-21, amount: 10}
        - {slot_date: 2027-03-15, amount: 30}
        - {slot_date: 2999-12-31, amount: -5}
