models:
  - name: slot_treatments
    description: >-
      One row per statement and piece, with its slotting rule and its line of the form: for each, the first row of the
      rulebook that fits the piece's tags. Overdue interest takes its bucket here, from the regime's slotting rules
      tagged `overdue`, unless an earlier rule omits it, as for an NPA.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: piece_id
        data_type: bigint
        description: The piece in slot_pieces. The number holds for this run only.
      - name: cohort_id
        data_type: ubigint
        description: The contracts or ledger balance in stg_cohorts that the amount belongs to.
      - name: flow
        data_type: varchar
        description: >-
          What the money is: principal, interest, accrued (interest already in the ledger), provision, revaluation
          (market less face value) or recovery (of what devolves).
      - name: part
        data_type: varchar
        description: >-
          How it stands in time: dated, undated, overdue, minimum (a balance that must be kept) or negative (a balance
          on the wrong side).
      - name: portion_from
        data_type: double
        description: >-
          Where the piece begins within the cohort's amount, from 0 to 1. Above 0 only for a surplus over a statutory
          requirement.
      - name: portion_to
        data_type: double
        description: >-
          Where the piece ends within the cohort's amount, from 0 to 1. Below 1 only for what meets a statutory
          requirement.
      - name: direction
        data_type: integer
        description: >-
          1 if the cohort's amount flows in, and -1 if it flows out. A provision or a recovery runs against its
          contract.
      - name: amount
        data_type: decimal(18,2)
        description: The whole piece, in the currency of its statement, with inflows positive.
      - name: held_in
        data_type: varchar
        description: >-
          For a provision or accrued interest, the ledger head that carries it, such as loan_provision. Otherwise null.
      - name: tags
        data_type: varchar
        description: >-
          The words that a rule's heads and tags are matched against, as in `term_loan inflow interest overdue
          overdue_under_7m`.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: priority
        data_type: integer
        description: The slotting rule that fits, by its priority within the regime and statement.
      - name: method
        data_type: varchar
        description: >-
          How the rule finds a date: due, defer, sale, spread, core, estimate, follow_npas, follow_pool or statutory; or
          omit, to leave the piece out.
      - name: terms
        data_type: varchar
        description: >-
          The method's argument: a length of time such as 3y, or weighted steps such as `7d:1 last:3`.
      - name: reprices
        data_type: boolean
        description: Whether a rate reset, or the end of a lock-in, brings the date forward.
      - name: is_default
        data_type: boolean
        description: Whether the rule only stands in for an assumption that the lender has not made.
      - name: citation
        data_type: varchar
        description: Where RBI's text gives the rule.
      - name: is_left_out_as_foreign
        data_type: boolean
        description: Whether the piece is omitted because the statement holds rupee items only.
      - name: side
        data_type: varchar
        description: >-
          The side of the form that the line is on: inflow, outflow or other_products.
      - name: line
        data_type: varchar
        description: The row of RBI's form, by the name that cells.csv gives it.
      - name: is_line_named
        data_type: boolean
        description: Whether the lender named the line, in the chart or on the contract.
    data_tests:
      - grain:
          name: slot_treatments_grain
          arguments: {columns: [statement, piece_id]}

unit_tests:
  - name: the_first_rule_that_fits
    description: >-
      Overdue interest under a month old goes to 6m, and older to 3y. On an NPA it is omitted, as that rule comes
      first. The lender's own line takes only its contract.
    model: slot_treatments
    given:
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1, tags: term_loan interest overdue overdue_under_1m}
          - {piece_id: 2, cohort_id: 1, tags: term_loan interest overdue}
          - {piece_id: 3, cohort_id: 1, tags: term_loan interest overdue npa}
          - {piece_id: 4, cohort_id: 2, tags: term_loan principal dated}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, currency: INR}
          - {cohort_id: 2, currency: INR, named_lines: elsewhere bills}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR, form: f}
      - input: ref('stg_rules')
        rows:
          - {statement: sls, priority: 10, tags: interest npa, method: omit}
          - {statement: sls, priority: 20, tags: overdue overdue_under_1m, method: spread, terms: 6m}
          - {statement: sls, priority: 30, tags: overdue, method: spread, terms: 3y}
          - {statement: sls, priority: 40, heads: bill term_loan, tags: dated, method: due}
      - input: ref('stg_line_rules')
        rows:
          - {form: f, priority: 10, line: advances}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: advances, side: inflow, role: item}
          - {form: f, line: bills, side: inflow, role: item}
    expect:
      rows:
        - {piece_id: 1, method: spread, terms: 6m, line: advances}
        - {piece_id: 2, method: spread, terms: 3y, line: advances}
        - {piece_id: 3, method: omit, terms: null, line: advances}
        - {piece_id: 4, method: due, terms: null, line: bills}
