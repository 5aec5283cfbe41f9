models:
  - name: flow_capitalisations
    description: >-
      One row per expanded projection and period of its moratorium, with what is owed once that period's interest is
      added to the balance.

unit_tests:
  - name: interest_joins_the_balance
    description: At 12.5% a year, 6,400 grows to 7,200 and then to 8,100.
    model: flow_capitalisations
    given:
      - input: ref('flow_expanded_contracts')
        rows:
          - {as_of: 2026-09-30, balance: 6400, rate: 0.125, brought_forward: 0, cycle_years: 1,
             interest_cycle: "{is_monthly: true, origin: 24320, step: 12, day: 30}", capitalised_from: 2026-09-30,
             capitalised_until: 2028-09-30}
    expect:
      rows:
        - {period_end: 2027-09-30, owed: 7200, earned_at_end: 800, is_last: false}
        - {period_end: 2028-09-30, owed: 8100, earned_at_end: 1700, is_last: true}
