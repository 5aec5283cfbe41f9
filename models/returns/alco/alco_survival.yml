models:
  - name: alco_survival
    description: >-
      One row per scenario: how long the liquid stock and the daily flows last, alone and with the contingency sources.

unit_tests:
  - name: the_stock_is_spent_and_then_the_sources
    description: >-
      A stock of 100 and half of a freed 40 meet 120 on day 5. Day 10 is 100 short, which a line of 150 covers, and day
      20 is 300 short. The closed market gives nothing.
    model: alco_survival
    given:
      - input: ref('alco_scenarios')
        rows:
          - {scenario: s, hqla: 100, haircut_pct: 50, lasting_days: 90, wholesale_closed: true}
      - input: ref('alco_stressed_flows')
        rows:
          - {days: 5, amount: -120, scenario: s, is_contractual: false, is_from_the_stock: false, is_reserve: false}
          - {days: 10, amount: -100, scenario: s, is_contractual: false, is_from_the_stock: false, is_reserve: false}
          - {days: 20, amount: -200, scenario: s, is_contractual: false, is_from_the_stock: false, is_reserve: false}
      - input: ref('alco_freed_holdings')
        rows:
          - {days: 2, is_security: true, amount: 40}
      - input: ref('stg_contingency')
        rows:
          - {amount: 150, wholesale: false, available_in: 3d}
          - {amount: 999, wholesale: true, available_in: 3d}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {survival_days: 9, survival_days_with_sources: 19, peak_shortfall: 300, covered_pct: 50}
