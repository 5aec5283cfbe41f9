models:
  - name: analysis_study_intervals
    description: One row for each date of a study but the last, with the date that follows it.

unit_tests:
  - name: two_dates_make_one_interval
    description: From 19 July to 30 September is 73 days, a fifth of a year.
    model: analysis_study_intervals
    given:
      - input: ref('analysis_study_positions')
        rows:
          - {as_of: 2026-07-19}
          - {as_of: 2026-07-19}
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {starts_on: 2026-07-19, ends_on: 2026-09-30, years: 0.2}
