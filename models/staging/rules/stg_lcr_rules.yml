models:
  - name: stg_lcr_rules
    description: >-
      One row: the horizon, weights, caps and minimum of the liquidity coverage ratio on the reporting date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: horizon, data_type: varchar, description: "The length of the stress, as a term."}
      - {name: outflow_pct, data_type: integer, description: "The weight of outflows, in per cent."}
      - {name: inflow_pct, data_type: integer, description: "The weight of inflows, in per cent."}
      - name: inflow_cap_pct
        data_type: integer
        description: "The most that weighted inflows count for, in per cent of weighted outflows."
      - name: statutory_pct
        data_type: integer
        description: Holdings under section 45-IB count up to this per cent of the requirement.
      - {name: minimum_pct, data_type: integer, description: "The lowest ratio allowed, in per cent."}
      - name: binds_from_crore
        data_type: integer
        description: "The assets, in crore, from which the minimum binds a lender that takes no deposits."
      - {name: lock_in, data_type: varchar, description: The term before which a public deposit cannot be withdrawn.}
      - {name: callable_heads, data_type: varchar, description: Heads whose undated balances may be called at once.}
      - {name: demand_inflow_heads, data_type: varchar, description: Heads whose balances the lender can call at once.}
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}

unit_tests:
  - name: a_minimum_that_rises_by_steps
    description: "Of 70% until March, 85% from April to November and 100% from December, September has 85%."
    model: stg_lcr_rules
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'lcr_rules')
        rows:
          - {minimum_pct: 70, valid_to: 2026-03-31}
          - {minimum_pct: 85, valid_from: 2026-04-01, valid_to: 2026-11-30}
          - {minimum_pct: 100, valid_from: 2026-12-01}
    expect:
      rows:
        - {minimum_pct: 85}
