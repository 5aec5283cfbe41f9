models:
  - name: flow_calendar_factors
    description: >-
      One row per due date of each cycle, day count and rate whose periods differ in length, with the running factors of
      the closed form. Contracts share them, so none is expanded into instalments.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: flow_calendar_factors_grain
          arguments: {columns: [factor_id, n]}
    columns:
      - name: factor_id
        data_type: ubigint
        description: The cycle, day count and rate that share these factors.
      - name: n
        data_type: integer
        description: The due date's number, from 1 for the first still to come.
      - name: discount
        data_type: double
        description: The value on due date 1 of a rupee on this one.
      - name: annuity
        data_type: double
        description: The value on due date 1 of a rupee on each due date up to this one.
      - name: annuity_before
        data_type: double
        description: The same, up to the due date before.
      - name: years
        data_type: double
        description: The years from due date 1 to this one.
      - name: weighted_years
        data_type: double
        description: The same, each period weighted by the number of due dates before it.
      - name: is_in_grace
        data_type: boolean
        description: Some contract pays only interest on this date.
      - name: may_end_early
        data_type: boolean
        description: Some contract that shares these factors may end before its maturity.

unit_tests:
  - name: a_period_discounts_by_its_own_days
    description: >-
      The second period has 365 days. At 25% a rupee after it is worth 1 / 1.25 = 0.8, and one on each date 1.8.
    model: flow_calendar_factors
    given:
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, has_closed_form: true, is_emi: true, uneven_id: 1, day_count: ACT/365,
             cycle: "{is_monthly: true, origin: 24312, step: 12, day: 5}", dues_before_maturity: 2}
      - input: ref('flow_terms')
        rows:
          - {calendar_id: 1, counted_rates: "[0.25]"}
    expect:
      rows:
        - {n: 1, discount: 1, annuity: 1, years: 0}
        - {n: 2, discount: 0.8, annuity: 1.8, years: 1}
