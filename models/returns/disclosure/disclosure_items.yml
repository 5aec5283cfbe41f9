models:
  - name: disclosure_items
    description: "What makes up each amount of the public disclosure: one row per line and contract, slot or account."
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: line
        data_type: varchar
        description: The line of the form, or `instrument_` and the head.
      - name: id
        data_type: varchar
        description: The contract's id in the extract. Null for a ledger balance, or for an amount from a piece.
      - name: gl_code
        data_type: varchar
        description: The ledger account that holds it.
      - name: counterparty
        data_type: varchar
        description: The other party, as the extract spells it.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: lender
        data_type: varchar
        description: The counterparty's group, or else the counterparty, in lower case. Given for tables (i) to (iii).
      - name: is_deposit
        data_type: boolean
        description: A deposit, and not a borrowing. Given for tables (i) to (iii).
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, positive on the line's own side.
      - name: bucket
        data_type: varchar
        description: The SLS's bucket in the maturity table, and `amount` in the others.
      - name: rule
        data_type: varchar
        description: Why it is here, for `explain`. Null for an amount from a piece, which has the SLS's rule.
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

unit_tests:
  - name: a_foreign_amount_is_on_two_lines
    description: >-
      A foreign borrowing of 100 is among both the borrowings and the foreign liabilities. Premises are on no line.
    model: disclosure_items
    given:
      - input: ref('disclosure_principal')
        rows:
          - {cohort_id: 1, amount: 100, bucket: 1m}
          - {cohort_id: 2, amount: 30, bucket: 1m}
          - {cohort_id: 3, amount: 900, bucket: 1m}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, family: funding, side: outflow, is_foreign: true}
          - {cohort_id: 2, family: funding, side: outflow, traits: deposit}
          - {cohort_id: 3, family: other_assets, side: inflow}
      - input: ref('disclosure_concentrations')
        rows:
          - {line: top_20_deposits, amount: 30}
      - input: ref('disclosure_short_term_liabilities')
        rows: []
    expect:
      rows:
        - {line: maturing_borrowings, bucket: 1m, amount: 100}
        - {line: maturing_foreign_liabilities, bucket: 1m, amount: 100}
        - {line: maturing_deposits, bucket: 1m, amount: 30}
        - {line: top_20_deposits, bucket: amount, amount: 30}
