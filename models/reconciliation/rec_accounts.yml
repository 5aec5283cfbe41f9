models:
  - name: rec_accounts
    description: >-
      Each account, or pool of accounts, against its own contracts.
    data_tests:
      - grain:
          name: rec_accounts_grain
          arguments: {columns: [gl_code]}

unit_tests:
  - name: errors_do_not_offset
    description: One account is 5 over and another 5 under, and each shows its own difference.
    model: rec_accounts
    given:
      - input: ref('stg_accounts')
        rows:
          - {gl_code: a, pool: a, head: term_loan, side: inflow, balance: 100}
          - {gl_code: b, pool: b, head: term_loan, side: inflow, balance: 100}
      - input: ref('stg_cohorts')
        rows:
          - {pool: a, contracts: 1, ledger_amount: 95}
          - {pool: b, contracts: 1, ledger_amount: 105}
    expect:
      rows:
        - {gl_code: a, difference: 5}
        - {gl_code: b, difference: -5}
