models:
  - name: analysis_undated_weights
    description: >-
      What each contract holds of each group that has no dates, such as arrears, one row per group and contract.

unit_tests:
  - name: arrears_and_their_provision
    description: >-
      Of 1,000 lent, 200 is overdue, so a fifth of the provision of 100 goes with it. The overdue interest is 8.
    model: analysis_undated_weights
    given:
      - input: ref('analysis_slot_groups')
        rows:
          - {group_id: 1, cohort_id: 1, part: overdue, kind: principal}
          - {group_id: 2, cohort_id: 1, part: overdue, kind: provision}
          - {group_id: 3, cohort_id: 1, part: overdue, kind: interest}
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, cohort_id: 1, principal: 1000, principal_overdue: 200, interest_overdue: 8, provision: 100}
    expect:
      rows:
        - {group_id: 1, weight: 200}
        - {group_id: 2, weight: 20}
        - {group_id: 3, weight: 8}
