models:
  - name: flow_calendars
    description: >-
      One row per distinct set of dated terms, with its cycle of due dates numbered from the first still to come.
      Contracts share them, so dates are worked out once. The grain test also proves that no two hash alike.
    data_tests:
      - grain:
          name: flow_calendars_grain
          arguments: {columns: [calendar_id]}

unit_tests:
  - name: due_dates_keep_their_day
    description: From 31 January to 30 April, dues fall on 31 January, 28 February and 31 March.
    model: flow_calendars
    given:
      - input: ref('flow_projections')
        rows:
          - {as_of: 2027-01-15, repayment: emi, frequency: 1m, next_due_date: 2027-01-31, maturity_date: 2027-04-30}
    expect:
      rows:
        - {starts_on: 2026-12-31, dues_before_maturity: 3, grace_dues: 0}
