models:
  - name: slot_first_year_flows
    description: >-
      One row per cohort, treatment of its options and day of the first year, with its contractual payments, and for how
      long its rupees are expected to keep their rate.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: slot_first_year_flows_grain
          arguments: {columns: [cohort_id, is_unexercised, days]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: days
        data_type: integer
        description: Days from the reporting date. Day 367 holds all that falls due later.
      - name: principal
        data_type: decimal(18, 2)
        description: Principal that falls due, in the cohort's currency and positive on its own side.
      - name: interest
        data_type: decimal(18, 2)
        description: Interest that falls due.
      - name: fixed_rupee_days
        data_type: double
        description: >-
          Principal times the days of the first year for which it keeps its rate, after estimates. Only a cohort's total
          has a meaning.

unit_tests:
  - name: payments_are_differences_of_balances
    description: >-
      1,000 stands for 5 days and then 400, so 600 is paid on day 5. A scheduled 100 two years out is on day 367, and
      keeps its rate all year.
    model: slot_first_year_flows
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('slot_first_year_balances')
        rows:
          - {cohort_id: 1, is_unexercised: false, from_day: 0, to_day: 5, principal: 1000, fixed_rupee_days: 5000}
          - {cohort_id: 1, is_unexercised: false, from_day: 5, to_day: 36, principal: 400, fixed_rupee_days: 6000}
      - input: ref('flow_scheduled_payments')
        rows:
          - {cohort_id: 1, is_unexercised: false, due_date: 2028-09-30, principal: 100}
      - input: ref('slot_valued_contracts')
        rows: []
      - input: ref('slot_valued_cohorts')
        rows: []
    expect:
      rows:
        - {days: 5, principal: 600, fixed_rupee_days: 5000}
        - {days: 36, principal: 400, fixed_rupee_days: 6000}
        - {days: 367, principal: 100, fixed_rupee_days: 36500}
