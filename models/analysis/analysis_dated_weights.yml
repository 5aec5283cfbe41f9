models:
  - name: analysis_dated_weights
    description: >-
      What each contract pays of each dated group's flow within its interval, one row per group and contract. Filter it
      by cohort and interval, or every interval is evaluated.

unit_tests:
  - name: interest_within_the_interval
    description: >-
      The group is a week's interest. One loan pays 12 by formula. Another lists 2 and 3 within the week, and 9 after
      it.
    model: analysis_dated_weights
    given:
      - input: ref('analysis_slot_groups')
        rows:
          - {group_id: 1, cohort_id: 1, part: dated, kind: interest, due_after: 2026-09-30, due_by: 2026-10-07}
      - input: ref('flow_contract_intervals')
        rows:
          - {position_key: 1, cohort_id: 1, due_after: 2026-09-30, due_by: 2026-10-07, principal: 100, interest: 12}
          - {position_key: 1, cohort_id: 1, due_after: 2026-09-30, due_by: 2026-10-14, principal: 200, interest: 23}
      - input: ref('flow_scheduled_payments')
        rows:
          - {position_key: 2, cohort_id: 1, is_unexercised: false, due_date: 2026-10-01, interest: 2}
          - {position_key: 2, cohort_id: 1, is_unexercised: false, due_date: 2026-10-07, interest: 3}
          - {position_key: 2, cohort_id: 1, is_unexercised: false, due_date: 2026-10-08, interest: 9}
      - input: ref('flow_scheduled_contracts')
        rows: []
    expect:
      rows:
        - {position_key: 1, weight: 12}
        - {position_key: 2, weight: 5}
