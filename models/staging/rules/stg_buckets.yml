models:
  - name: stg_buckets
    description: >-
      One row per bucket of each statement, with its first and last day. The non-sensitive bucket has neither.
    data_tests:
      - grain:
          name: stg_buckets_grain
          arguments: {columns: [statement, bucket]}

unit_tests:
  - name: month_end_edges
    description: From 30 September, one month ends on 31 October.
    model: stg_buckets
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'buckets')
        rows:
          - {regime: r, statement: sls, file_row: 1, bucket: 7d}
          - {regime: r, statement: sls, file_row: 2, bucket: 1m}
          - {regime: r, statement: sls, file_row: 3, bucket: over_1m}
    expect:
      rows:
        - {bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
        - {bucket: 1m, starts_on: 2026-10-08, ends_on: 2026-10-31}
        - {bucket: over_1m, starts_on: 2026-11-01, ends_on: 2999-12-31}
