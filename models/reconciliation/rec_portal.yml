models:
  - name: rec_portal
    description: Each line of the Directions' form against the portal's rows that split it. One row per line and bucket.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: line, data_type: varchar, description: The line of the Directions' form.}
      - {name: code, data_type: varchar, description: The portal's row that should have the same amount.}
      - {name: bucket, data_type: varchar, description: "The time band, named for its upper edge."}
      - {name: expected, data_type: "decimal(18,2)", description: "The line's cell, in rupees."}
      - {name: shown, data_type: "decimal(18,2)", description: "What the portal's rows add up to, in rupees."}
      - {name: difference, data_type: "decimal(18,2)", description: "The second less the first. It must be nil."}

unit_tests:
  - name: an_amount_with_no_portal_row_is_missed_twice
    description: Of borrowings of 12, the portal shows 5, and 7 has no row.
    model: rec_portal
    given:
      - input: ref('stg_portal_rows')
        rows:
          - {statement: sls, code: Y300, role: sum, line: borrowings}
      - input: ref('ladder_cells')
        rows:
          - {statement: sls, basis: reported, currency: INR, line: borrowings, bucket: 1y, amount: 12}
      - input: ref('ladder_portal_cells')
        rows:
          - {statement: sls, code: Y300, bucket: 1y, amount: 5}
      - input: ref('ladder_portal_slots')
        rows:
          - {amount: -7}
    expect:
      rows:
        - {line: borrowings, difference: -7}
        - {line: with no row, difference: 7}
