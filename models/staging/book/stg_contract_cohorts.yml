models:
  - name: stg_contract_cohorts
    description: >-
      One row per cohort of positions, with its totals. The grain test also proves that no two cohorts hash alike.
    data_tests:
      - grain:
          name: stg_contract_cohorts_grain
          arguments: {columns: [cohort_id]}
