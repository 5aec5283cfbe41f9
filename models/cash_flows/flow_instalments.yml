models:
  - name: flow_instalments
    description: >-
      One row per projection by formula, with its instalment and the day on which it ends.

unit_tests:
  - name: a_stated_instalment_clears_early
    description: 400 a month clears 1,000 on the third due date, before maturity.
    model: flow_instalments
    given:
      - input: ref('flow_terms')
        rows:
          - {is_emi: true, balance: 1000, rate: 0, log_growth: 0, stated_instalment: 400, grace_dues: 0, dues_before_maturity: 11, dues_before_end: 11, ends_on: 2027-09-05, first_years: 0.1, cycle_years: 0.1, cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {ends_on: 2026-12-05, dues_before_end: 2}
