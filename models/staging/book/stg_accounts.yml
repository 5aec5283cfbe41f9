models:
  - name: stg_accounts
    description: >-
      One row per ledger account in use, with its head and side. An account missing from the chart has no head.
    data_tests:
      - grain:
          name: stg_accounts_grain
          arguments: {columns: [gl_code]}

unit_tests:
  - name: inter_office_accounts_go_net
    description: Debits of 30 and credits of 10 put both accounts among the inflows.
    model: stg_accounts
    given:
      - input: source('extracts', 'chart')
        rows:
          - {gl_code: a, head: branch_adjustment}
          - {gl_code: b, head: branch_adjustment}
      - input: source('extracts', 'trial_balance')
        rows:
          - {gl_code: a, balance: 30}
          - {gl_code: b, balance: -10}
      - input: ref('stg_heads')
        rows:
          - {head: branch_adjustment, side: outflow, traits: either_side}
    expect:
      rows:
        - {gl_code: a, side: inflow}
        - {gl_code: b, side: inflow}
