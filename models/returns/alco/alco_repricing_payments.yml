models:
  - name: alco_repricing_payments
    description: >-
      One row per payment of each of `alco_valued_terms`, up to its end or reset. It is a view, so they are never
      stored.

unit_tests:
  - name: coupons_and_then_the_rest
    description: >-
      730 at 12.5% pays a yearly coupon of 91.25 on day 5. At the reset 8 days later it is owed 730 and 8 days at 0.25.
    model: alco_repricing_payments
    given:
      - input: ref('alco_valued_terms')
        rows:
          - {as_of: 2026-09-30, is_emi: false, balance: 730, float_balance: 730, rate: 0.125, instalment: 730, n: 1,
             grace_dues: 4, first_years: 1, cycle_years: 1, reset_on: 2026-10-13,
             cycle: "{is_monthly: true, origin: 24309, step: 12, day: 5}"}
      - input: ref('flow_calendar_factors')
        rows: []
    expect:
      rows:
        - {days: 5, amount: 91.25, rupee_years: 0}
        - {days: 13, amount: 732, rupee_years: 26}
