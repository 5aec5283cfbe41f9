models:
  - name: stg_edges
    description: >-
      One row per dated cohort and date at which its balances are needed: the reporting date, the buckets' ends, and the
      further dates that a delay, a sale or an estimate calls for.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_edges_grain
          arguments: {columns: [cohort_id, edge]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: A cohort whose payments can be projected.
      - name: edge
        data_type: date
        description: What falls due up to and on this day is cut from what falls due later. 2999-12-31 stands for never.
      - name: is_opening
        data_type: boolean
        description: The edge is the reporting date.
      - name: needs_interest_earned
        data_type: boolean
        description: >-
          Interest earned but not yet paid is needed here too, as at the opening or where contracts leave early.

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
