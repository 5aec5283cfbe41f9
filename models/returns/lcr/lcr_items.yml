models:
  - name: lcr_items
    description: >-
      The stock, and the next 30 days' flows other than the stock's own. Each holding and slot has one row before
      weighting and one after.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: line
        data_type: varchar
        description: The line of the LCR's form.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: basis
        data_type: varchar
        description: >-
          `reported` with the board's estimates, `contractual` without them, or `own_dates` for what is taken off the
          SLS's dates.
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: due_after
        data_type: date
        description: By contract it falls due after this day. Null if no contract dates it.
      - name: due_by
        data_type: date
        description: By contract it falls due on or before this day. Null if no contract dates it.
      - name: id
        data_type: varchar
        description: The contract's id in the extract. Null for a ledger balance, or for an amount from a piece.
      - name: gl_code
        data_type: varchar
        description: The ledger account that holds it.
      - name: counterparty
        data_type: varchar
        description: The other party, as the extract spells it.
      - name: rule
        data_type: varchar
        description: Why it is here, for `explain`. Null for an amount from a piece, which has the SLS's rule.
      - name: bucket
        data_type: varchar
        description: "`unweighted` or `weighted`."
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with the stock and inflows positive.

unit_tests:
  - name: flows_are_stressed_and_the_stock_pays_no_inflow
    description: >-
      An outflow of 200 weighs 115%, and an inflow of 100 weighs 75%. The 60 that a liquid bond repays is no inflow,
      since the stock has the bond.
    model: lcr_items
    given:
      - input: ref('slot_companion_amounts')
        rows:
          - {line: funding, side: outflow, amount: -200, statement: lcr}
          - {line: loans, side: inflow, amount: 100, statement: lcr}
          - {line: bonds, side: inflow, liquidity: hqla, amount: 60, statement: lcr}
      - input: ref('lcr_holdings')
        rows:
          - {hqla_haircut: 15, unweighted: 60, weighted: 51}
      - input: ref('stg_lcr_rules')
        rows:
          - {outflow_pct: 115, inflow_pct: 75}
    expect:
      rows:
        - {line: funding, bucket: unweighted, amount: -200}
        - {line: funding, bucket: weighted, amount: -230}
        - {line: loans, bucket: unweighted, amount: 100}
        - {line: loans, bucket: weighted, amount: 75}
        - {line: hqla_15, bucket: unweighted, amount: 60}
        - {line: hqla_15, bucket: weighted, amount: 51}
