models:
  - name: rec_mapping
    description: One row for each account that has a balance or a contract, with its head if the chart gives one.
    data_tests:
      - grain:
          name: rec_mapping_grain
          arguments: {columns: [gl_code]}
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: gl_code
        data_type: varchar
        description: The account's code in the ledger.
      - name: name
        data_type: varchar
        description: The account's name in the trial balance. Null if only contracts name the account.
      - name: balance
        data_type: decimal(18,2)
        description: The balance in rupees, debits positive.
      - name: head
        data_type: varchar
        description: The head that the chart gives the account. Null fails the gate.

unit_tests:
  - name: accounts_that_need_a_head
    description: >-
      Account b is empty and needs no head. Account c has a balance and d a contract, and the chart has neither.
    model: rec_mapping
    given:
      - input: ref('stg_trial_balance')
        rows:
          - {gl_code: a, balance: 100}
          - {gl_code: b, balance: 0}
          - {gl_code: c, balance: -100}
      - input: ref('stg_stated_positions')
        rows:
          - {gl_code: d}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: a, head: cash, balance: 100}
          - {gl_code: b, balance: 0}
          - {gl_code: c, balance: -100}
    expect:
      rows:
        - {gl_code: a, balance: 100, head: cash}
        - {gl_code: c, balance: -100, head: null}
        - {gl_code: d, balance: 0, head: null}
