models:
  - name: slot_valued_cohorts
    description: >-
      One row per cohort that the IRS slots by its contracts' own dates, with the estimates that all of them share.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: slot_valued_cohorts_grain
          arguments: {columns: [cohort_id]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: as_of
        data_type: date
        description: The reporting date.
      - name: yearly_survival
        data_type: double
        description: The share that is not prepaid or withdrawn in a year.
      - name: exercised
        data_type: double
        description: The share of options that is expected to be exercised. Null if there is no option or no estimate.
      - name: has_estimates
        data_type: boolean
        description: Some contracts are expected to leave early, or their options have an estimate.
