models:
  - name: rec_accounts
    description: >-
      One row for each account, or pool of accounts, with a balance or a contract: the ledger against its own contracts.
    data_tests:
      - grain:
          name: rec_accounts_grain
          arguments: {columns: [gl_code]}
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: gl_code
        data_type: varchar
        description: The account's code, or the codes of a pool joined by " + ".
      - name: name
        data_type: varchar
        description: The names in the trial balance, joined likewise.
      - name: head
        data_type: varchar
        description: The heads in the chart, joined likewise.
      - name: side
        data_type: varchar
        description: inflow for an asset, outflow for a liability.
      - name: ledger
        data_type: decimal(18,2)
        description: The balance in rupees, positive on its own side.
      - name: adjustments
        data_type: decimal(18,2)
        description: The part of that balance in adjustment accounts, which no contract holds, in rupees.
      - name: declared
        data_type: decimal(18,2)
        description: The differences that the lender has declared on these accounts, in rupees.
      - name: contracts
        data_type: bigint
        description: How many contracts are booked to these accounts.
      - name: contracts_amount
        data_type: decimal(18,2)
        description: What those contracts say that the ledger holds, in rupees. Null if there are none.
      - name: difference
        data_type: decimal(18,2)
        description: >-
          The ledger less adjustments, declared differences and contracts, in rupees. Nil without contracts.
      - name: contracts_needed
        data_type: bigint
        description: 1 if a balance here cannot be slotted without contracts, else 0.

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
