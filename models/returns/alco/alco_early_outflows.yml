models:
  - name: alco_early_outflows
    description: >-
      What leaves while a stress sets in, one row per scenario, footing and day, for rupees and for other currencies.

unit_tests:
  - name: it_leaves_evenly_and_is_gone_by_its_own_day
    description: >-
      The stress sets in over 4 days. Half of 800 leaves at 100 a day. A profile's 40, whose contracts are due on day 2,
      leaves as 10 and 30. New outflows of 4 add 1 a day.
    model: alco_early_outflows
    given:
      - input: ref('alco_scenarios')
        rows:
          - {scenario: s, sets_in_days: 4}
      - input: ref('alco_shocked_flows')
        rows:
          - {early_share: 0.5, amount: -800, scenario: s, is_contractual: false, days_until_due: 900}
          - {early_share: 1, profiled_piece_id: 1, amount: -40, scenario: s, is_contractual: false, days_until_due: 900}
      - input: ref('slot_daily_ladder')
        rows:
          - {is_contractual: true, profiled_piece_id: 1, days: 2, amount: -40}
      - input: ref('alco_new_outflows')
        rows:
          - {scenario: s, is_contractual: false, gone_by: 4, amount: -4}
    expect:
      rows:
        - {days: 1, amount: -111}
        - {days: 2, amount: -131}
        - {days: 3, amount: -101}
        - {days: 4, amount: -101}
