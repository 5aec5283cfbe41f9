models:
  - name: rec_expected_followers
    description: >-
      One row for each date on which a balance that follows others is expected, with the share of it that falls there. A
      balance whose leaders have a negative slot has no rows.

unit_tests:
  - name: suspense_follows_the_npas
    description: NPAs of 300 and 100 give shares of 3 to 1. The standard loan leads nothing.
    model: rec_expected_followers
    given:
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 7, statement: sls, basis: reported, cohort_id: 3, method: follow_npas, amount: -40}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, side: inflow, asset_class: doubtful}
          - {cohort_id: 2, side: inflow, asset_class: standard}
          - {cohort_id: 3}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 5y}
      - input: ref('rec_slots')
        rows:
          - {statement: sls, basis: reported, bucket: 5y, cohort_id: 1, may_lead: true, slot_date: 2030-01-01,
             amount: 300}
          - {statement: sls, basis: reported, bucket: 5y, cohort_id: 1, may_lead: true, slot_date: 2031-01-01,
             amount: 100}
          - {statement: sls, basis: reported, bucket: 5y, cohort_id: 2, may_lead: true, slot_date: 2031-01-01,
             amount: 900}
    expect:
      rows:
        - {follower: 7, falls_on: 2030-01-01, share: 0.75}
        - {follower: 7, falls_on: 2031-01-01, share: 0.25}
