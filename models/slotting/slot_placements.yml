models:
  - name: slot_placements
    description: >-
      One row per statement, basis and piece that the statement shows, with the lender's estimate where one applies.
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
        data_type: decimal(38,2)
        description: >-
          The piece, less what contracts already show of it, in the currency of its statement, with inflows positive.
      - name: held_in
        data_type: varchar
        description: >-
          For a provision or accrued interest, the ledger head that carries it, such as loan_provision. Otherwise null.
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
          How the date is found: the rule's method, or spread where the lender's profile takes its place. Never omit.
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
      - name: basis
        data_type: varchar
        description: reported, as filed; or contractual, without the lender's estimates that move dated flows.
      - name: estimate_id
        data_type: integer
        description: The lender's estimate in stg_estimates that moves the amount. Null if the rule alone places it.
    data_tests:
      - grain:
          name: slot_placements_grain
          arguments: {columns: [statement, basis, piece_id]}

unit_tests:
  - name: provisions_are_not_counted_twice
    description: Of 17 in the ledger, 14 goes with the contracts and 3 is left.
    model: slot_placements
    given:
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, piece_id: 1, cohort_id: 1, flow: principal, part: undated, currency: INR, method: spread, amount: -17}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: loan_provision}
      - input: ref('slot_held_by_contract')
        rows:
          - {statement: sls, head: loan_provision, amount: -14}
      - input: ref('stg_cohort_estimates')
        rows: []
    expect:
      rows:
        - {basis: reported, amount: -3}
  - name: what_a_profile_moves
    description: >-
      A profile for the SLS spreads dated principal, but not its interest, its repricing or the contractual basis. One
      for arrears moves overdue interest too, and carries into the IRS.
    model: slot_placements
    given:
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, piece_id: 1, cohort_id: 1, flow: principal, part: dated, method: due}
          - {statement: irs, piece_id: 1, cohort_id: 1, flow: principal, part: dated, method: due}
          - {statement: sls, piece_id: 2, cohort_id: 1, flow: interest, part: dated, method: due}
          - {statement: irs, piece_id: 3, cohort_id: 1, flow: interest, part: overdue, method: spread, terms: 6m}
      - input: ref('stg_cohorts')
        rows: []
      - input: ref('slot_held_by_contract')
        rows: []
      - input: ref('stg_cohort_estimates')
        rows:
          - {estimate_id: 7, cohort_id: 1, part: dated, statement: sls, terms: "1y:100"}
          - {estimate_id: 8, cohort_id: 1, part: overdue, statement: sls, terms: "1m:100"}
    expect:
      rows:
        - {statement: sls, basis: reported, piece_id: 1, method: spread, estimate_id: 7}
        - {statement: sls, basis: contractual, piece_id: 1, method: due, estimate_id: null}
        - {statement: irs, basis: reported, piece_id: 1, method: due, estimate_id: null}
        - {statement: irs, basis: contractual, piece_id: 1, method: due, estimate_id: null}
        - {statement: sls, basis: reported, piece_id: 2, method: due, estimate_id: null}
        - {statement: sls, basis: contractual, piece_id: 2, method: due, estimate_id: null}
        - {statement: irs, basis: reported, piece_id: 3, method: spread, estimate_id: 8}
        - {statement: irs, basis: contractual, piece_id: 3, method: spread, estimate_id: 8}
