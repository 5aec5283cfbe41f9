models:
  - name: ladder_reserve_warnings
    description: >-
      Statutory holdings that are short of their requirement, and a bank that marks none. One row per statement and
      message.

unit_tests:
  - name: what_is_pledged_meets_no_requirement
    description: SLR needs 900, and only 1,000 - 300 is free, so it is 200 short. CRR is met.
    model: ladder_reserve_warnings
    given:
      - input: ref('stg_run')
        rows:
          - {tolerance: 1}
      - input: ref('stg_rules')
        rows: []
      - input: ref('slot_statutory_holdings')
        rows:
          - {statutory: slr, required: 900, held: 1000, pledged: 300, to_be_made_good: 0}
          - {statutory: crr, required: 50, held: 50, pledged: 0, to_be_made_good: 0}
      - input: ref('slot_placements')
        rows: []
      - input: ref('stg_cohorts')
        rows: []
    expect:
      rows:
        - {statement: sls, at_stake: 200}
