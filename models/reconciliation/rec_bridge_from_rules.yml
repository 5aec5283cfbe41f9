models:
  - name: rec_bridge_from_rules
    description: >-
      What a statement's rules add to a side of the form, leave out, or move to the other side. One row for each
      statement, currency, side, item and detail (a head off the balance sheet). Amounts are positive on their own side.
    data_tests:
      - grain:
          name: rec_bridge_from_rules_grain
          arguments: {columns: [statement, currency, side, item, detail]}

unit_tests:
  - name: what_rules_add_and_take_off
    description: >-
      A loan's principal of 1,000 is in no item. Its interest of 20 is added, and the accrued 7 left out. Its provision
      of 300 is netted from the inflows, and so leaves the ledger's provisions among the outflows.
    model: rec_bridge_from_rules
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, side: inflow, family: advances}
          - {cohort_id: 2, side: inflow, family: other_assets}
      - input: ref('slot_treatments')
        rows:
          - {cohort_id: 1, flow: principal, part: dated, method: due, side: inflow, amount: 1000}
          - {cohort_id: 1, flow: interest, part: dated, method: due, side: inflow, amount: 20}
          - {cohort_id: 1, flow: provision, part: dated, method: due, side: inflow, amount: -300}
          - {cohort_id: 2, flow: principal, part: undated, method: omit, side: inflow, amount: 7}
      - input: ref('slot_held_by_contract')
        rows:
          - {head: loan_provision, amount: -300}
      - input: ref('stg_heads')
        rows: []
    expect:
      rows:
        - {side: inflow, item: future_interest, amount: 20}
        - {side: inflow, item: accrued_interest, amount: -7}
        - {side: inflow, item: provisions_netted, amount: -300}
        - {side: outflow, item: provisions_netted, amount: -300}
