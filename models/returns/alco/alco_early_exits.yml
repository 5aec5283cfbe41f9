models:
  - name: alco_early_exits
    description: >-
      One row per exit day of each of `alco_valued_terms`, with what it would pay if it were prepaid or withdrawn then,
      interest included.

unit_tests:
  - name: a_leaver_settles_its_interest
    description: 730 at 12.5% earns 0.25 a day. It may leave on days 15 and 45, before its end on day 61.
    model: alco_early_exits
    given:
      - input: ref('alco_valued_terms')
        rows:
          - {as_of: 2026-09-30, starts_on: 2026-09-30, ends_on: 2026-11-30, yearly_survival: 0.9, balance: 730,
             float_balance: 730, rate: 0.125, grace_dues: 0,
             cycle: "{is_monthly: true, origin: 24320, step: 12, day: 30}"}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {days: 15, amount: 733.75}
        - {days: 45, amount: 741.25}
