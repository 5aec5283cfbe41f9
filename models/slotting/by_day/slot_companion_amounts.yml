models:
  - name: slot_companion_amounts
    description: >-
      One row for each row of `slot_liquidity` that falls within the dynamic statement (as reported) or the LCR (by
      contract), on that statement's line and in its bucket.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: "`dynamic` or `lcr`."
      - name: line
        data_type: varchar
        description: The line of that statement's form.
      - name: bucket
        data_type: varchar
        description: The bucket of that statement that holds `falls_on`.
      - name: basis
        data_type: varchar
        description: >-
          `reported` with the board's estimates, `contractual` without them, or `own_dates` for what is taken off the
          SLS's dates.
      - name: currency
        data_type: varchar
        description: The currency of the statement that holds it.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: due_after
        data_type: date
        description: By contract it falls due after this day. Null if no contract dates it.
      - name: due_by
        data_type: date
        description: By contract it falls due on or before this day. Null if no contract dates it.
      - name: falls_on
        data_type: date
        description: The day on which it is taken to be paid.
      - name: side
        data_type: varchar
        description: "`inflow` or `outflow`."
      - name: liquidity
        data_type: varchar
        description: >-
          `hqla` if the LCR's stock counts it, `encumbered` if it is pledged or must be replaced, or else null.
      - name: is_in_a_coupon
        data_type: boolean
        description: Accrued interest whose whole coupon has a row too. A statement takes one or the other.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.

unit_tests:
  - name: a_named_line_takes_principal_only
    description: >-
      The first rule that fits puts a loan on loans. Named as gold, its principal of 20 moves and its interest of 3
      stays. What falls after the horizon (40), or is not contractual (50), is not in the LCR.
    model: slot_companion_amounts
    given:
      - input: ref('slot_liquidity')
        rows:
          - {is_contractual: true, tags: term_loan principal, falls_on: 2026-10-30, amount: 10, side: inflow}
          - {is_contractual: true, tags: term_loan principal, named_lines: gold, falls_on: 2026-10-30, amount: 20,
             side: inflow}
          - {is_contractual: true, tags: term_loan interest, named_lines: gold, falls_on: 2026-10-30, amount: 3,
             side: inflow}
          - {is_contractual: true, tags: term_loan principal, falls_on: 2026-10-31, amount: 40, side: inflow}
          - {is_contractual: false, tags: term_loan principal, falls_on: 2026-10-30, amount: 50, side: inflow}
      - input: ref('stg_line_rules')
        rows:
          - {priority: 1, heads: term_loan, line: loans, form: f}
          - {priority: 2, line: gold, form: f}
      - input: ref('stg_companion_lines')
        rows:
          - {line: loans, ordinal: 1, statement: lcr, form: f, role: item, side: inflow}
          - {line: gold, ordinal: 2, statement: lcr, form: f, role: item, side: inflow}
      - input: ref('stg_buckets')
        rows:
          - {statement: lcr, bucket: 30d, starts_on: 2026-10-01, ends_on: 2026-10-30}
    expect:
      rows:
        - {line: loans, amount: 10}
        - {line: gold, amount: 20}
        - {line: loans, amount: 3}
