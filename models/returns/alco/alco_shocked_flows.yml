models:
  - name: alco_shocked_flows
    description: >-
      One row per scenario and row of the daily ladder, with the shares of it that are lost, come late, and leave early.

unit_tests:
  - name: each_shock_takes_its_own_flows
    description: >-
      Within the 90 days a quarter of a collection is lost and half is late. Half of a deposit leaves early, unless it
      is due while the run sets in. With markets closed, paper of 5 is not renewed, and 6 that a profile defers to day
      400 falls due on its own day 8.
    model: alco_shocked_flows
    given:
      - input: ref('alco_scenarios')
        rows:
          - {scenario: s, wholesale_closed: true, sets_in_days: 10, lasting_days: 90, collections_lost_pct: 25,
             collections_late_pct: 50, deposit_runoff_pct: 50}
      - input: ref('slot_daily_ladder')
        rows:
          - {is_contractual: false, is_deferred: false, is_collection: true, days_if_closed: 90, amount: 1,
             flow: principal}
          - {is_contractual: false, is_deferred: false, is_collection: true, days_if_closed: 91, amount: 2,
             flow: principal}
          - {is_contractual: false, is_deferred: false, traits: deposit, days_if_closed: 11, amount: -3,
             flow: principal}
          - {is_contractual: false, is_deferred: false, traits: deposit, days_if_closed: 10, amount: -4,
             flow: principal}
          - {is_contractual: false, is_deferred: false, days: 35, days_if_closed: 5, amount: -5, flow: principal}
          - {is_contractual: false, is_deferred: true, days: 400, days_if_closed: 400, amount: -6, flow: principal}
          - {is_contractual: true, is_deferred: true, days: 8, days_if_closed: 8, amount: -6, flow: principal}
    expect:
      rows:
        - {amount: 1, is_contractual: false, days: 90, lost_share: 0.25, late_share: 0.5, early_share: 0}
        - {amount: 2, is_contractual: false, days: 91, lost_share: 0, late_share: 0, early_share: 0}
        - {amount: -3, is_contractual: false, days: 11, lost_share: 0, late_share: 0, early_share: 0.5}
        - {amount: -4, is_contractual: false, days: 10, lost_share: 0, late_share: 0, early_share: 0}
        - {amount: -5, is_contractual: false, days: 5, lost_share: 0, late_share: 0, early_share: 0}
        - {amount: -6, is_contractual: false, days: 8, lost_share: 0, late_share: 0, early_share: 0}
        - {amount: -6, is_contractual: true, days: 8, lost_share: 0, late_share: 0, early_share: 0}
