models:
  - name: stg_latitudes
    description: >-
      One row per place, by statement and priority, where the annex in force leaves the bucket to the lender's estimate.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "The return, such as `sls` or `irs`."}
      - {name: priority, data_type: integer, description: "Of the rows that fit, the lowest decides."}
      - name: heads
        data_type: varchar
        description: "It fits an amount with any of these heads, families or sides. Empty fits all."
      - {name: tags, data_type: varchar, description: It fits only an amount with all of these tags. Empty fits all.}
      - {name: estimates, data_type: varchar, description: "The estimate allowed: `exit`, `option`, or empty for any."}
      - {name: buckets, data_type: varchar, description: The buckets that the estimate may use. Empty allows all.}
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}

unit_tests:
  - name: a_narrowed_latitude
    description: Until 29 September an estimate could use two buckets. From the 30th it has one.
    model: stg_latitudes
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'latitudes')
        rows:
          - {regime: r, buckets: 7d 14d, valid_to: 2026-09-29}
          - {regime: r, buckets: 7d, valid_from: 2026-09-30}
    expect:
      rows:
        - {buckets: 7d}
