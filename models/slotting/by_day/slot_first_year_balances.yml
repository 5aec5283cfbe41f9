models:
  - name: slot_first_year_balances
    description: >-
      One row per cohort, treatment of its options, stretch between two payments that starts within a year, and day in
      it on which the rate resets, with what contracts with a closed form have left. A stretch that outlasts day 366
      ends on day 367.

unit_tests:
  - name: a_balance_stands_until_the_next_payment
    description: >-
      An EMI of 600 on 1,000 at 1% a month pays 10 of interest and leaves 410, which earns 4.10. The rate resets while
      the 410 stands.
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
      - input: ref('slot_valued_contracts')
        rows:
          - {position_key: 1, reprices_on: 2026-10-20}
    expect:
      rows:
        - {stands_from: 2026-09-30, stands_until: 2026-10-05, reprices_on: null, principal: 1000, interest: 14.10}
        - {stands_from: 2026-10-05, stands_until: 2026-11-05, reprices_on: 2026-10-20, principal: 410, interest: 4.10}
