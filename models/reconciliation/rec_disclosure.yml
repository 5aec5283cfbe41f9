models:
  - name: rec_disclosure
    description: >-
      Two rows: the disclosure's funding by counterparty, and by maturity, each against the ledger.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: item
        data_type: varchar
        description: The two figures that are compared.
      - name: expected
        data_type: decimal(18,2)
        description: Deposits and borrowings in the ledger, in rupees.
      - name: shown
        data_type: decimal(18,2)
        description: The same by the disclosure.
      - name: difference
        data_type: decimal(18,2)
        description: Shown less expected. Anything but nil fails the disclosure's gate.

unit_tests:
  - name: a_lender_is_missing
    description: >-
      Contracts of 700 and an account of 300 are 1,000 of funding. The counterparties have 900, and the maturity table
      400 + 600.
    model: rec_disclosure
    given:
      - input: ref('stg_cohorts')
        rows:
          - {family: funding, ledger_amount: 700, principal: 720}
          - {family: funding, principal: 300}
          - {family: advances, principal: 5000}
      - input: ref('disclosure_funding')
        rows:
          - {amount: 900}
      - input: ref('disclosure_cells')
        rows:
          - {bucket: total, line: maturing_deposits, amount: 400}
          - {bucket: total, line: maturing_borrowings, amount: 600}
    expect:
      rows:
        - {expected: 1000, shown: 900, difference: -100}
        - {expected: 1000, shown: 1000, difference: 0}
