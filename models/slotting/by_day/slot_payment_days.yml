models:
  - name: slot_payment_days
    description: >-
      How a cohort's principal and interest fall on the days of the first year, by contract and by the SLS's
      estimates.
    data_tests:
      - grain:
          name: slot_payment_days_grain
          arguments: {columns: [cohort_id, is_contractual, days, is_interest]}
