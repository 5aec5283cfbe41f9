models:
  - name: stg_cohorts
    description: >-
      One row per cohort of positions, per account slotted from its balance, and per declared difference, with the
      tags that the rulebook matches.
    data_tests:
      - grain:
          name: stg_cohorts_grain
          arguments: {columns: [cohort_id]}
