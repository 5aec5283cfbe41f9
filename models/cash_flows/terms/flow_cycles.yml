models:
  - name: flow_cycles
    description: >-
      One row per set of terms that is not a schedule, with its cycle of due dates numbered from the first still to
      come.

unit_tests:
  - name: past_due_dates_roll_forward
    description: >-
      From 31 August, and seen on 15 October, dues fall on 31 October, 30 November and 31 December before the maturity.
      A first due date of 31 December leaves only that one.
    model: flow_cycles
    given:
      - input: ref('flow_terms')
        rows:
          - {calendar_id: 1, as_of: 2026-10-15, repayment: emi, frequency: 1m, steps_back: false,
             next_due_date: 2026-08-31, maturity_date: 2027-01-31}
          - {calendar_id: 2, as_of: 2026-10-15, repayment: emi, frequency: 1m, steps_back: false,
             next_due_date: 2026-12-31, maturity_date: 2027-01-31}
    expect:
      rows:
        - {calendar_id: 1, dues_before_maturity: 3}
        - {calendar_id: 2, dues_before_maturity: 1}
