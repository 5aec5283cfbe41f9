models:
  - name: stg_edges
    description: >-
      The dates at which each cohort's balances are needed: the reporting date, the buckets' ends, and the further
      dates that a delay, a sale or an estimate calls for.
    data_tests:
      - grain:
          name: stg_edges_grain
          arguments: {columns: [cohort_id, edge]}

unit_tests:
  - name: a_delay_needs_earlier_edges
    description: To know what is due by 7 years after a delay of 3, cut at 4 years.
    model: stg_edges
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, timing: dated, asset_class: substandard}
      - input: ref('stg_buckets')
        rows:
          - {ends_on: 2033-09-30}
      - input: ref('stg_rules')
        rows:
          - {method: defer, terms: 3y}
      - input: ref('stg_cohort_estimates')
        rows: []
    expect:
      rows:
        - {edge: 2026-09-30}
        - {edge: 2030-09-30}
        - {edge: 2033-09-30}
        - {edge: 2999-12-31}
