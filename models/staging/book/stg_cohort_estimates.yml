models:
  - name: stg_cohort_estimates
    description: >-
      The lender's first estimate that fits each part of a cohort, in each statement.
    data_tests:
      - grain:
          name: stg_cohort_estimates_grain
          arguments: {columns: [cohort_id, part, statement]}

unit_tests:
  - name: wholesale_deposits_keep_their_dates
    description: An estimate with a ceiling passes over the cohort above it.
    model: stg_cohort_estimates
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_deposit, timing: dated, size_ceiling: 1500000, asset_class: standard, origin: contracts}
          - {cohort_id: 2, head: term_deposit, timing: dated, asset_class: standard, origin: contracts}
      - input: source('extracts', 'estimates')
        rows:
          - {estimate_id: 7, statement: sls, head: term_deposit, up_to: 1500000, scope: dated}
    expect:
      rows:
        - {cohort_id: 1, estimate_id: 7}
