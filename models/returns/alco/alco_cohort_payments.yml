models:
  - name: alco_cohort_payments
    description: >-
      One row per valued cohort and day on the yield curve, with its expected payments. It is empty if there is no
      curve.
    data_tests:
      - grain:
          name: alco_cohort_payments_grain
          arguments: {columns: [cohort_id, days]}

unit_tests:
  - name: level_loans_are_expanded_together
    description: >-
      Two loans pay 100 each on day 5, when another contract pays 7. Their last amounts of 30 and 40 fall on day 36.
    model: alco_cohort_payments
    given:
      - input: ref('alco_curves')
        rows:
          - {curve: yield, days: 0}
          - {curve: yield, days: 5}
          - {curve: yield, days: 36}
      - input: ref('alco_expected_payments')
        rows:
          - {cohort_id: 1, days: 5, amount: 7}
      - input: ref('alco_level_loans')
        rows:
          - {cohort_id: 1, as_of: 2026-09-30, n: 1, instalment: 100, last_day: 36, last_amount: 30,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
          - {cohort_id: 1, as_of: 2026-09-30, n: 1, instalment: 100, last_day: 36, last_amount: 40,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
    expect:
      rows:
        - {days: 5, amount: 207}
        - {days: 36, amount: 70}
