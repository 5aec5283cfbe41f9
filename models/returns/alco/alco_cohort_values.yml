models:
  - name: alco_cohort_values
    description: >-
      Each cohort's yearly interest, duration, repricing and transfer price.
    data_tests:
      - grain:
          name: alco_cohort_values_grain
          arguments: {columns: [cohort_id]}
