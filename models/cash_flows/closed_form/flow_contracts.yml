models:
  - name: flow_contracts
    description: >-
      One row per projection with a closed form, with the day on which it ends, its interest until then, and what the
      closed form needs beyond its calendar.
    data_tests:
      - grain:
          name: flow_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
      - holds:
          name: contracts_have_finite_factors
          arguments:
            condition: isfinite(instalment) and interest is not null and ends_on is not null

unit_tests:
  - name: interest_runs_to_the_last_payment
    description: >-
      1,000 at 10% for a fifth of a year earns 20, and keeps the 5 already accrued. 400 a month clears 1,000 on the
      third due date, before maturity, with 1% of 1,000, 600 and 200.
    model: flow_contracts
    given:
      - input: ref('flow_instalments')
        rows:
          - {balance: 1000, float_balance: 1000, rate: 0.1, pays_at_end: true, grace_dues: 0, dues_before_end: 0,
             ends_on: 2026-12-12, years_to_end: 0.2, adds_accrued_interest: true, accrued_interest: 5}
          - {balance: 1000, float_balance: 1000, rate: 0.1, is_emi: false, stated_instalment: 400, instalment: 400,
             grace_dues: 0, grace_offset: 0, dues_before_end: 11, ends_on: 2027-09-05, first_years: 0.1,
             cycle_years: 0.1, cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {ends_on: 2026-12-12, interest: 25}
        - {ends_on: 2026-12-05, interest: 18}
