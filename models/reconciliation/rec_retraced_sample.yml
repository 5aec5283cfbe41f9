models:
  - name: rec_retraced_sample
    description: >-
      The terms of the contracts to expand: the largest, and a draw from every cohort seeded by the reporting date. One
      row for each, and another if its option may go unused. `contract` numbers the rows.

unit_tests:
  - name: a_small_book_is_taken_whole
    description: >-
      The loan pays interest monthly at 12.5%. The schedule states its interest, was last paid on 1 September and
      matures with its last row.
    model: rec_retraced_sample
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, contracts: 2, rupees_per_unit: 1}
      - input: ref('rec_retraced_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, balance: 1200}
          - {position_key: 2, is_unexercised: false, cohort_id: 1, balance: 100, schedule_id: S}
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, as_of: 2026-09-30, repayment: emi, rate: 12.5, frequency: 1m, maturity_date: 2027-09-05}
          - {position_key: 2, as_of: 2026-09-30, repayment: schedule, rate: 25}
      - input: ref('stg_schedules')
        rows:
          - {id: S, due_date: 2026-09-01, interest: 2}
          - {id: S, due_date: 2027-01-01, interest: 8}
    expect:
      rows:
        - {contract: 1, rate: 0.125, interest_period: 1m, is_listed_as_due: false, last_paid_on: null,
           matures_on: 2027-09-05}
        - {contract: 2, rate: 0.25, interest_period: null, is_listed_as_due: true, last_paid_on: 2026-09-01,
           matures_on: 2027-01-01}
