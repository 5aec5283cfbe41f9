models:
  - name: flow_instalments
    description: >-
      One row per projection with a closed form, with its instalment: as stated, or the level amount that clears it by
      maturity.

unit_tests:
  - name: a_blank_instalment_clears_the_balance
    description: >-
      900 at 100% a year is 1,800 on the first due date, which two EMIs of 1,800 / 1.5 = 1,200 repay. Four dues with one
      of grace leave three equal parts of 300.
    model: flow_instalments
    given:
      - input: ref('flow_projections')
        rows:
          - {calendar_id: 1, balance: 900, rate: 1}
          - {calendar_id: 2, balance: 900, rate: 0.25}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, has_closed_form: true, is_emi: true, grace_dues: 0, dues_before_maturity: 1,
             first_years: 1, cycle_years: 1, years_to_maturity: 1}
          - {calendar_id: 2, has_closed_form: true, is_emi: false, grace_dues: 1, dues_before_maturity: 3,
             first_years: 1, cycle_years: 1, years_to_maturity: 1}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {calendar_id: 1, instalment: 1200}
        - {calendar_id: 2, instalment: 300}
