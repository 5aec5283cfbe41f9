models:
  - name: alco_valued_schedules
    description: >-
      One row per valued contract that has dated payments. One whose option is partly exercised has a row for each
      outcome, with its `share`.

unit_tests:
  - name: an_outcome_with_no_share_is_dropped
    description: Every option is exercised, so only that outcome is left.
    model: alco_valued_schedules
    given:
      - input: ref('flow_scheduled_contracts')
        rows:
          - {position_key: 1, is_unexercised: false}
          - {position_key: 1, is_unexercised: true}
      - input: ref('slot_valued_contracts')
        rows:
          - {position_key: 1, exercised: 1}
    expect:
      rows:
        - {is_unexercised: false, share: 1}
