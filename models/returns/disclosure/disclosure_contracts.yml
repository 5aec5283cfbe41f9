models:
  - name: disclosure_contracts
    description: One row per contract of deposit or borrowing, in rupees, with its lender.

unit_tests:
  - name: a_group_named_once_holds_for_the_counterparty
    description: Bank A is in group G on one row, so on both, however it is spelt. Its 2 dollars at 50 are 100.
    model: disclosure_contracts
    given:
      - input: ref('stg_positions')
        rows:
          - {id: first, family: funding, counterparty: Bank A, counterparty_group: G, principal: 10, rupees_per_unit: 1,
             gl_code: a}
          - {id: second, family: funding, counterparty: "BANK  A", principal: 2, rupees_per_unit: 50, gl_code: a}
          - {id: third, family: funding, counterparty: Fund B, principal: 30, rupees_per_unit: 1, gl_code: a}
          - {id: loan, family: advances, counterparty: Bank A, gl_code: a}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: a}
    expect:
      rows:
        - {id: first, lender: g, principal: 10}
        - {id: second, lender: g, principal: 100}
        - {id: third, lender: fund b, principal: 30}
