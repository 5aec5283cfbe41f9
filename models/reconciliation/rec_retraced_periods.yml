models:
  - name: rec_retraced_periods
    description: >-
      One row for each due date of a sampled contract's calendar, with the day from which its interest runs and its
      length in years. `stretch` turns the day count's years into whole twelfths, where those apply.

unit_tests:
  - name: a_long_first_period
    description: Interest runs from 30 June, so the first period is 180 / 360 of a year, and the next 90 / 360.
    model: rec_retraced_periods
    given:
      - input: ref('rec_retraced_sample')
        rows:
          - {contract: 1, as_of: 2026-07-31, day_count: 30/360, interest_from: 2026-06-30}
      - input: ref('rec_retraced_due_dates')
        rows:
          - {contract: 1, role: interest, step_before: 2026-09-30, due_date: 2026-12-30, is_due: true, is_first: true}
          - {contract: 1, role: interest, step_before: 2026-12-30, due_date: 2027-03-30, is_due: true, is_first: false}
    expect:
      rows:
        - {starts_on: 2026-06-30, due_date: 2026-12-30, years: 0.5}
        - {starts_on: 2026-12-30, due_date: 2027-03-30, years: 0.25}
