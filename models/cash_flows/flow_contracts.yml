models:
  - name: flow_contracts
    description: >-
      One row per projection by formula, with what the closed form needs beyond its calendar, and its interest to the
      end.
    data_tests:
      - grain:
          name: flow_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
      - holds:
          name: contracts_have_finite_factors
          arguments:
            condition: isfinite(instalment) and interest is not null and ends_on is not null

unit_tests:
  - name: interest_to_maturity
    description: 1,000 at 10% for a fifth of a year earns 20, and keeps the 5 already accrued.
    model: flow_contracts
    given:
      - input: ref('flow_instalments')
        rows:
          - {balance: 1000, rate: 0.1, pays_at_end: true, grace_dues: 0, dues_before_end: 0, years_to_end: 0.2, adds_accrued_interest: true, accrued_interest: 5}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {interest: 25}
