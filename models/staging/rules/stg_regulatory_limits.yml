models:
  - name: stg_regulatory_limits
    description: >-
      One row per limit of RBI's in force on a negative gap, by statement, bucket and whether it is cumulative.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "The return, such as `sls` or `irs`."}
      - {name: bucket, data_type: varchar, description: The bucket whose gap is limited.}
      - {name: is_cumulative, data_type: boolean, description: Whether the earlier buckets count too.}
      - {name: limit_pct, data_type: "decimal(9, 4)", description: "The largest shortfall, in per cent of outflows."}
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}

unit_tests:
  - name: a_limit_not_yet_lowered
    description: "The limit falls from 10% to 7.5% on 1 October, so on 30 September it is 10%."
    model: stg_regulatory_limits
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'regulatory_limits')
        rows:
          - {regime: r, limit_pct: 10, valid_to: 2026-09-30}
          - {regime: r, limit_pct: 7.5, valid_from: 2026-10-01}
    expect:
      rows:
        - {limit_pct: 10}
