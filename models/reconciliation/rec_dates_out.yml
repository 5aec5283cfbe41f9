models:
  - name: rec_dates_out
    description: >-
      One row for each contract without a schedule whose projection starts or ends repaying outside the dates that its
      own columns allow.

unit_tests:
  - name: an_early_start_and_a_late_end
    description: Contract 1 starts a day early, and contract 2 ends a day late. Contract 3 ends on its day.
    model: rec_dates_out
    given:
      - input: ref('rec_retraced_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, first_from: 2026-10-05, first_by: 2026-10-05,
             last_from: 2027-07-12, last_by: 2027-09-05}
          - {position_key: 2, is_unexercised: false, first_from: 2027-03-31, first_by: 2027-03-31,
             last_from: 2027-03-31, last_by: 2027-03-31}
          - {position_key: 3, is_unexercised: false, first_from: 2027-03-31, first_by: 2027-03-31,
             last_from: 2027-03-31, last_by: 2027-03-31}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, is_amortising: false}
      - input: ref('flow_contracts')
        rows:
          - {position_key: 2, is_unexercised: false, calendar_id: 1, ends_on: 2027-04-01}
          - {position_key: 3, is_unexercised: false, calendar_id: 1, ends_on: 2027-03-31}
      - input: ref('flow_expanded_payments')
        rows:
          - {position_key: 1, is_unexercised: false, due_date: 2026-10-04, principal: 50}
          - {position_key: 1, is_unexercised: false, due_date: 2027-09-05, principal: 50}
    expect:
      rows:
        - {position_key: 1, shown: "2026-10-04, 2027-09-05"}
        - {position_key: 2, shown: "2027-04-01, 2027-04-01"}
