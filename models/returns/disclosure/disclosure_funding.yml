models:
  - name: disclosure_funding
    description: >-
      One row per deposit or borrowing, and per funding account that has no contracts. They add up to the ledger.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract's id in the extract. Null for a ledger balance.
      - name: gl_code
        data_type: varchar
        description: The ledger account that holds it.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: counterparty
        data_type: varchar
        description: The other party, as the extract spells it.
      - name: start_date
        data_type: date
        description: The day on which it was raised.
      - name: maturity_date
        data_type: date
        description: The day on which the last of it is due.
      - name: principal
        data_type: decimal(18, 2)
        description: What is owed, in rupees.
      - name: lender
        data_type: varchar
        description: The counterparty's group, or else the counterparty, in lower case. Null if the extract names none.
      - name: amount
        data_type: decimal(18, 2)
        description: What the ledger holds, in rupees, with its share of unamortised costs and declared differences.
      - name: is_deposit
        data_type: boolean
        description: A deposit, and not a borrowing.
      - name: is_public_funds
        data_type: boolean
        description: Whether it counts among public funds.
      - name: is_long
        data_type: boolean
        description: Its original maturity is over a year.
      - name: is_short_ncd
        data_type: boolean
        description: A debenture whose original maturity is under a year.

unit_tests:
  - name: costs_are_shared_among_a_pools_contracts
    description: >-
      Costs of 8 come off bonds of 600 and 200 as 6 and 2. The second runs for five months. An account of 50 has no
      contracts.
    model: disclosure_funding
    given:
      - input: ref('disclosure_contracts')
        rows:
          - {position_key: 1, ledger_amount: 600, maturity_date: 2028-06-01, pool: p, head: bond,
             start_date: 2026-06-01}
          - {position_key: 2, ledger_amount: 200, maturity_date: 2026-11-01, pool: p, head: bond,
             start_date: 2026-06-01}
      - input: ref('stg_cohorts')
        rows:
          - {origin: adjustment, pool: p, principal: -8, family: funding, head: bond}
          - {origin: ledger, pool: q, principal: 50, family: funding, head: bond}
      - input: ref('stg_heads')
        rows:
          - {head: bond}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {amount: 594, is_long: true, is_short_ncd: false}
        - {amount: 198, is_long: false, is_short_ncd: true}
        - {amount: 50, is_long: false, is_short_ncd: false}
