models:
  - name: stg_buckets
    description: "One row per bucket that each statement has on the reporting date, with its first and last day."
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "The return, such as `sls` or `irs`."}
      - {name: ordinal, data_type: integer, description: "Its place in the statement, from 1 for the nearest."}
      - name: bucket
        data_type: varchar
        description: "Its upper edge as a term, such as `7d`; or `over_` and the last edge; or `non_sensitive`."
      - {name: label, data_type: varchar, description: The column's heading in RBI's form.}
      - {name: starts_on, data_type: date, description: Its first day. Null for the non-sensitive bucket.}
      - name: ends_on
        data_type: date
        description: "Its last day: 2999-12-31 for the last bucket, and null for the non-sensitive one."

unit_tests:
  - name: month_end_edges
    description: >-
      From 30 September, seven days end on 7 October and one month on 31 October. The bucket of 14 days does not exist
      until the next day, so it takes no days and no number.
    model: stg_buckets
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'buckets')
        rows:
          - {regime: r, statement: sls, file_row: 1, bucket: 7d}
          - {regime: r, statement: sls, file_row: 2, bucket: 14d, valid_from: 2026-10-01}
          - {regime: r, statement: sls, file_row: 3, bucket: 1m}
          - {regime: r, statement: sls, file_row: 4, bucket: over_1m}
    expect:
      rows:
        - {ordinal: 1, bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
        - {ordinal: 2, bucket: 1m, starts_on: 2026-10-08, ends_on: 2026-10-31}
        - {ordinal: 3, bucket: over_1m, starts_on: 2026-11-01, ends_on: 2999-12-31}
