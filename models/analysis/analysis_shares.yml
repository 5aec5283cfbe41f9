models:
  - name: analysis_shares
    description: >-
      Each contract's share of the wanted slots, one row per group and contract. The shares add up to the slots, to the
      paisa. A ledger balance has one row, with no contract.

unit_tests:
  - name: the_largest_takes_what_is_left_over
    description: >-
      A sixth of 100 is 16.67, and four sixths are 66.67 less the paisa that is over. The ledger's 9 stays whole.
    model: analysis_shares
    given:
      - input: ref('analysis_weighed_groups')
        rows:
          - {group_id: 1, total: 100, whole: 6, largest: 3, left_over: -0.01}
          - {group_id: 2, total: 9, left_over: 0}
      - input: ref('analysis_weights')
        rows:
          - {group_id: 1, position_key: 1, weight: 1}
          - {group_id: 1, position_key: 2, weight: 1}
          - {group_id: 1, position_key: 3, weight: 4}
    expect:
      rows:
        - {position_key: 1, amount: 16.67}
        - {position_key: 2, amount: 16.67}
        - {position_key: 3, amount: 66.66}
        - {position_key: null, amount: 9}
