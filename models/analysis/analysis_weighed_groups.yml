models:
  - name: analysis_weighed_groups
    description: >-
      One row per group, with the sum of its weights, its largest contract, and the paise that rounding its shares
      leaves over.

unit_tests:
  - name: thirds_leave_a_paisa
    description: >-
      100 by weights of 1, 1 and 4 is 16.67, 16.67 and 66.67, which is a paisa too much. A ledger balance has no
      weights.
    model: analysis_weighed_groups
    given:
      - input: ref('analysis_slot_groups')
        rows:
          - {group_id: 1, total: 100}
          - {group_id: 2, total: 9}
      - input: ref('analysis_weights')
        rows:
          - {group_id: 1, position_key: 1, weight: 1}
          - {group_id: 1, position_key: 2, weight: 1}
          - {group_id: 1, position_key: 3, weight: 4}
    expect:
      rows:
        - {group_id: 1, whole: 6, largest: 3, left_over: -0.01}
        - {group_id: 2, whole: null, largest: null, left_over: 0}
