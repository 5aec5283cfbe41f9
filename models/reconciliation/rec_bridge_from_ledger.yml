models:
  - name: rec_bridge_from_ledger
    description: >-
      The bridge from the balance sheet to the contracts' principal, which is the same in every statement. One row for
      each currency, side, item and detail (a currency or an account).
    data_tests:
      - grain:
          name: rec_bridge_from_ledger_grain
          arguments: {columns: [currency, side, item, detail]}

unit_tests:
  - name: from_the_ledger_to_face_value
    description: >-
      Of assets of 1,000, a dollar bill of 800 goes to its own statement, where it is $10 and has a face value of $11.
      Fees of -40 leave and come back spread. An account 1 over is within the tolerance, and one 2 over is in no item.
    model: rec_bridge_from_ledger
    given:
      - input: ref('stg_run')
        rows:
          - {tolerance: 1}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: a, head: bill, side: inflow, balance: 1040}
          - {gl_code: f, name: Fees, head: bill, side: inflow, balance: -40}
      - input: ref('stg_cohorts')
        rows:
          - {origin: contracts, family: advances, side: inflow, currency: USD, principal: 11, carrying_amount: 10,
             ledger_amount: 800}
          - {origin: adjustment, family: advances, side: inflow, currency: INR, gl_code: f, principal: -40}
      - input: ref('rec_accounts')
        rows:
          - {side: inflow, difference: 1}
          - {side: inflow, difference: 2}
      - input: ref('slot_booked_gains')
        rows: []
    expect:
      rows:
        - {currency: INR, item: balance_sheet, detail: null, amount: 1000}
        - {currency: INR, item: other_currencies, detail: USD, amount: -800}
        - {currency: INR, item: not_in_contracts, detail: Adjustment account f Fees, amount: 40}
        - {currency: INR, item: spread_over_contracts, detail: null, amount: -40}
        - {currency: INR, item: within_tolerance, detail: null, amount: -1}
        - {currency: USD, item: balance_sheet, detail: null, amount: 10}
        - {currency: USD, item: face_value, detail: null, amount: 1}
