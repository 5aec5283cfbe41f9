models:
  - name: alco_level_loans
    description: >-
      One row per valued loan with level instalments and no estimates, which most loans are. It pays `n` instalments and
      a last amount, so it is valued without being expanded. Loans with the same `annuity_id` discount alike.

unit_tests:
  - name: a_reset_ends_the_instalments
    description: >-
      The EMI of 5 October leaves 410. At the reset it has earned 410 x 12% x 73/365 = 9.84. Its dates are those of the
      1st, 4 days later.
    model: alco_level_loans
    given:
      - input: ref('flow_closed_forms')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, cycle_id: 1, factor_id: 1, is_emi: true,
             balance: 1000, float_balance: 1000, rate: 0.12, present_value: 1010, instalment: 600, grace_dues: 0,
             grace_offset: 0, interest: 14.10, float_interest: 14.10, ends_on: 2027-01-05, is_level: true,
             cycle: "{is_monthly: true, origin: 24318, step: 3, day: 5}"}
      - input: ref('slot_valued_cohorts')
        rows:
          - {cohort_id: 1, as_of: 2026-09-30, has_estimates: false}
      - input: ref('flow_calendar_factors')
        rows:
          - {factor_id: 1, n: 1, annuity: 1, discount: 1}
      - input: ref('slot_valued_contracts')
        rows:
          - {position_key: 1, reprices_on: 2026-12-17}
      - input: ref('alco_curves')
        rows: []
    expect:
      rows:
        - {n: 1, last_day: 78, last_amount: 419.84, days_later: 4}
