models:
  - name: rec_followers
    description: >-
      One row for each bucket in which a balance is not spread as those that it follows are, and one row for all the
      others.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: sls or irs.
      - name: basis
        data_type: varchar
        description: reported, or contractual for the form without the estimates that move dated flows.
      - name: gl_code
        data_type: varchar
        description: The account of the balance that follows others.
      - name: bucket
        data_type: varchar
        description: The column of the form in which it is out.
      - name: expected
        data_type: decimal(18,2)
        description: Its pro rata amount there, in the form's currency, inflows positive.
      - name: shown
        data_type: decimal(18,2)
        description: Its slots' amount there, likewise.
      - name: misplaced
        data_type: decimal(18,2)
        description: The difference, sign aside. Anything but nil fails the gate.

unit_tests:
  - name: all_in_one_bucket
    description: Suspense of 40 should be spread as 30 and 10, and is all in the first bucket.
    model: rec_followers
    given:
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 3y, starts_on: 2027-10-01, ends_on: 2029-09-30}
          - {statement: sls, bucket: 5y, starts_on: 2029-10-01, ends_on: 2031-09-30}
      - input: ref('rec_expected_followers')
        rows:
          - {follower: 7, statement: sls, amount: -40, share: 0.75, falls_on: 2029-09-30}
          - {follower: 7, statement: sls, amount: -40, share: 0.25, falls_on: 2029-10-01}
      - input: ref('rec_slots')
        rows:
          - {follower: 7, bucket: 3y, amount: -40}
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 7, cohort_id: 3}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 3, gl_code: suspense}
    expect:
      rows:
        - {gl_code: suspense, bucket: 3y, expected: -30, shown: -40, misplaced: 10}
        - {gl_code: suspense, bucket: 5y, expected: -10, shown: 0, misplaced: 10}
        - {gl_code: (the other accounts), bucket: null, expected: null, shown: null, misplaced: 0}
