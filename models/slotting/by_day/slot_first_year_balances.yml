models:
  - name: slot_first_year_balances
    description: >-
      One row per cohort, treatment of its options, and stretch between two payments that starts within a year, with
      what its contracts with a closed form have left. A stretch that outlasts day 366 ends on day 367.

unit_tests:
  - name: a_balance_stands_until_the_next_payment
    description: >-
      An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410, which earns 4.10. The 1,000 keeps its
      rate for 5 days, and the 410 for the 15 until its reset.
    model: slot_first_year_balances
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('flow_closed_forms')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, cycle_id: 1, factor_id: 1, is_emi: true,
             balance: 1000, float_balance: 1000, rate: 0.12, present_value: 1010, instalment: 600, grace_dues: 0,
             grace_offset: 0, interest: 14.10, float_interest: 14.10, ends_on: 2026-11-05,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_calendar_factors')
        rows:
          - {factor_id: 1, n: 1, annuity: 1, discount: 1}
      - input: ref('slot_valued_cohorts')
        rows: []
      - input: ref('slot_valued_contracts')
        rows:
          - {position_key: 1, as_of: 2026-09-30, reprices_on: 2026-10-20}
    expect:
      rows:
        - {from_day: 0, to_day: 5, principal: 1000, interest: 14.10, fixed_rupee_days: 5000}
        - {from_day: 5, to_day: 36, principal: 410, interest: 4.10, fixed_rupee_days: 6150}
