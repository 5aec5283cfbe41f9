models:
  - name: slot_payment_days
    description: >-
      How a cohort's principal and interest fall on the days of the first year, by contract and by the SLS's estimates.
      One row per cohort, footing, day and kind of flow.
    data_tests:
      - grain:
          name: slot_payment_days_grain
          arguments: {columns: [cohort_id, is_contractual, days, is_interest]}

unit_tests:
  - name: estimates_move_the_weights
    description: >-
      A quarter of a bond of 100 is called on day 10, and the rest runs to day 20. By contract all of it is called. All
      of a loan of 60 is prepaid, on the first day, and by contract it is due on day 30.
    model: slot_payment_days
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, has_option: true}
          - {cohort_id: 2, has_option: false}
      - input: ref('stg_cohort_estimates')
        rows:
          - {cohort_id: 1, option_exercise_pct: 25, statement: sls, part: dated}
          - {cohort_id: 2, exit_pct: 100, statement: sls, part: dated}
      - input: ref('slot_first_year_flows')
        rows:
          - {cohort_id: 1, is_unexercised: false, days: 10, principal: 100, interest: 0}
          - {cohort_id: 1, is_unexercised: true, days: 20, principal: 100, interest: 0}
          - {cohort_id: 2, is_unexercised: false, days: 30, principal: 60, interest: 0}
    expect:
      rows:
        - {cohort_id: 1, is_contractual: false, days: 10, weight: 25}
        - {cohort_id: 1, is_contractual: false, days: 20, weight: 75}
        - {cohort_id: 1, is_contractual: true, days: 10, weight: 100}
        - {cohort_id: 2, is_contractual: false, days: 1, weight: 60}
        - {cohort_id: 2, is_contractual: true, days: 30, weight: 60}
