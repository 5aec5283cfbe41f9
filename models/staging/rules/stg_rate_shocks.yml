models:
  - name: stg_rate_shocks
    description: One row per shock to the yield curve that RBI prescribes on the reporting date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: shock, data_type: varchar, description: The scenario's name in the committee's pack.}
      - {name: ordinal, data_type: integer, description: "Its place in the pack, from 1."}
      - {name: parallel_bp, data_type: integer, description: Basis points added at every tenor.}
      - {name: short_bp, data_type: integer, description: "Basis points added at the short end, dying away."}
      - {name: long_bp, data_type: integer, description: "Basis points added at the long end, building up."}
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}

unit_tests:
  - name: a_shock_that_has_grown
    description: "The shock was 200 basis points until March, and has been 250 since."
    model: stg_rate_shocks
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'rate_shocks')
        rows:
          - {parallel_bp: 200, valid_to: 2026-03-31}
          - {parallel_bp: 250, valid_from: 2026-04-01}
    expect:
      rows:
        - {parallel_bp: 250}
