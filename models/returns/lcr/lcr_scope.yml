models:
  - name: lcr_scope
    description: "One row: whether RBI's minimum binds this lender, and what the ledger suggests."
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: is_bound
        data_type: boolean
        description: Whether the minimum binds it. Null if the settings do not say.
      - name: holds_deposits
        data_type: boolean
        description: Whether the ledger shows public deposits.
      - name: is_large
        data_type: boolean
        description: Whether the ledger shows assets of the size from which the minimum binds.

unit_tests:
  - name: deposits_bind_a_small_lender
    description: >-
      Rs 10 crore is under the 5,000 that binds, but the ledger has deposits and the settings do not deny them.
    model: lcr_scope
    given:
      - input: ref('stg_run')
        rows:
          - {assets_crore: 10, core_investment_company: false}
      - input: ref('stg_cohorts')
        rows:
          - {traits: deposit lock_in, principal: 5}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 100000000}
      - input: ref('stg_lcr_rules')
        rows:
          - {binds_from_crore: 5000}
    expect:
      rows:
        - {is_bound: true, holds_deposits: true, is_large: false}
