models:
  - name: rec_retraced_due_dates
    description: >-
      One row for each step of each sampled contract's calendars that is still due, or that is running on the reporting
      date. `role` is principal, interest or compounding. The step runs from `step_before` to `step_on`, and `due_date`
      cuts it short where the contract ends.

unit_tests:
  - name: month_ends_and_a_short_last_step
    description: >-
      Instalments on the 31st fall on 30 November. The step to 31 December is cut short by the maturity on the 20th.
    model: rec_retraced_due_dates
    given:
      - input: ref('rec_retraced_sample')
        rows:
          - {contract: 1, as_of: 2026-09-30, is_amortising: true, frequency: 1m, next_due_date: 2026-10-31,
             matures_on: 2026-12-20, runs_to: 2026-12-20}
    expect:
      rows:
        - {role: principal, step_before: 2026-09-30, step_on: 2026-10-31, due_date: 2026-10-31, is_first: true}
        - {role: principal, step_before: 2026-10-31, step_on: 2026-11-30, due_date: 2026-11-30, is_first: false}
        - {role: principal, step_before: 2026-11-30, step_on: 2026-12-31, due_date: 2026-12-20, is_first: false}
