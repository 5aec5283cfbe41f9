models:
  - name: flow_calendars
    description: >-
      One row per set of terms that is not a schedule, with its first and last periods, their lengths in years, and the
      due dates on which only interest is paid.
    data_tests:
      - grain:
          name: flow_calendars_grain
          arguments: {columns: [calendar_id]}

unit_tests:
  - name: due_dates_keep_their_day
    description: >-
      From 31 December, dues fall on 31 January, 28 February and 31 March. Only the first is before principal starts,
      and two are before the option of 9 March. Those last 9 days are 9/360 of a year.
    model: flow_calendars
    given:
      - input: ref('flow_cycles')
        rows:
          - {as_of: 2027-01-15, is_amortising: true, pays_at_end: false, has_cycle: true, day_count: ACT/360,
             cycle: "{is_monthly: true, origin: 24323, step: 1, day: 31}", dues_before_maturity: 3,
             matures_on: 2027-04-30, principal_from: 2027-02-28, option_date: 2027-03-09}
    expect:
      rows:
        - {starts_on: 2026-12-31, grace_dues: 1, ends_on: 2027-03-09, dues_before_end: 2, years_to_end: 0.025}
