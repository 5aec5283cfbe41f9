models:
  - name: rec_provisions
    description: One row for each of the four ledger heads that contracts draw on, against what they draw.
    data_tests:
      - grain:
          name: rec_provisions_grain
          arguments: {columns: [head]}
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: head
        data_type: varchar
        description: A head of provisions or of accrued interest.
      - name: gl_code
        data_type: varchar
        description: The accounts under that head, joined by " + ". Null if there are none.
      - name: ledger
        data_type: decimal(18,2)
        description: Their balance in rupees, positive on the head's own side.
      - name: by_contract
        data_type: decimal(18,2)
        description: What contracts carry of it, in rupees, in the statement that slots the most.
      - name: excess
        data_type: decimal(18,2)
        description: What contracts carry beyond the ledger, in rupees. More than the tolerance fails the gate.

unit_tests:
  - name: only_slotted_provisions_draw_on_the_ledger
    description: The rule leaves out the standard loans' 50. The NPAs' 300 is 100 more than the ledger's 200.
    model: rec_provisions
    given:
      - input: ref('stg_run')
        rows:
          - {elections: ""}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR}
      - input: ref('stg_rules')
        rows:
          - {statement: sls, priority: 1, tags: provision standard, method: omit}
          - {statement: sls, priority: 2, method: due}
      - input: ref('stg_cohorts')
        rows:
          - {tags: standard, side: inflow, currency: INR, rupees_per_unit: 1, timing: dated, provision: 50}
          - {tags: npa, side: inflow, currency: INR, rupees_per_unit: 1, timing: dated, provision: 300}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: p, head: loan_provision, side: outflow, balance: -200}
    expect:
      rows:
        - {head: loan_provision, ledger: 200, by_contract: 300, excess: 100}
        - {head: investment_provision, ledger: 0, by_contract: 0, excess: 0}
        - {head: accrued_interest_receivable, ledger: 0, by_contract: 0, excess: 0}
        - {head: accrued_interest_payable, ledger: 0, by_contract: 0, excess: 0}
