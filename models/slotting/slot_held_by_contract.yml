models:
  - name: slot_held_by_contract
    description: >-
      One row per statement and ledger head, such as loan_provision, of which the statement shows some with the
      contracts. That much is taken off the ledger's balance, so that it is not shown twice.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: head
        data_type: varchar
        description: The head of provisions or accrued interest that carries the amount in the ledger.
      - name: amount
        data_type: decimal(38,2)
        description: What the contracts show of it, in rupees, with inflows positive.
    data_tests:
      - grain:
          name: slot_held_by_contract_grain
          arguments: {columns: [statement, head]}

unit_tests:
  - name: provisions_in_two_currencies
    description: 14 rupees, and 2 dollars at 80, make 174. What is omitted is not shown with any contract.
    model: slot_held_by_contract
    given:
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, cohort_id: 1, held_in: loan_provision, method: due, amount: -14}
          - {statement: sls, cohort_id: 2, held_in: loan_provision, method: due, amount: -2}
          - {statement: sls, cohort_id: 1, held_in: accrued_interest_receivable, method: omit, amount: 5}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, rupees_per_unit: 1}
          - {cohort_id: 2, rupees_per_unit: 80}
    expect:
      rows:
        - {statement: sls, head: loan_provision, amount: -174}
