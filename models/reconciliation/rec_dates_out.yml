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
      - input: ref('flow_repayment_dates')
        rows:
          - {position_key: 1, is_unexercised: false, first_on: 2026-10-04, ends_on: 2027-09-05, is_rounded: true}
          - {position_key: 2, is_unexercised: false, first_on: 2027-04-01, ends_on: 2027-04-01, is_rounded: false}
          - {position_key: 3, is_unexercised: false, first_on: 2027-03-31, ends_on: 2027-03-31, is_rounded: false}
    expect:
      rows:
        - {position_key: 1, shown: "2026-10-04, 2027-09-05"}
        - {position_key: 2, shown: "2027-04-01, 2027-04-01"}
