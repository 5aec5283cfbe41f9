models:
  - name: ladder_portal_cells
    description: The portal's form. One row per statement, code and bucket that is not nil.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: code, data_type: varchar, description: "The portal's row, such as `Y320`."}
      - {name: bucket, data_type: varchar, description: "The time band, named for its upper edge."}
      - {name: amount, data_type: "decimal(18,2)", description: "Rupees, positive on the row's own side."}

unit_tests:
  - name: a_sum_adds_the_rows_under_it
    description: Outflows of 5 and 7 print as such, and their sum as 12. The gap is the first form's.
    model: ladder_portal_cells
    given:
      - input: ref('stg_portal_rows')
        rows:
          - {statement: sls, code: Y1, role: sum, side: outflow, counts_in: "[Y1]"}
          - {statement: sls, code: Y2, role: item, side: outflow, counts_in: "[Y2, Y1]"}
          - {statement: sls, code: Y3, role: item, side: outflow, counts_in: "[Y3, Y1]"}
          - {statement: sls, code: Y4, role: derived, line: mismatch}
      - input: ref('ladder_portal_slots')
        rows:
          - {statement: sls, code: Y2, bucket: 1y, amount: -5}
          - {statement: sls, code: Y3, bucket: 1y, amount: -7}
      - input: ref('ladder_cells')
        rows:
          - {statement: sls, basis: reported, line: mismatch, bucket: 1y, amount: -12}
    expect:
      rows:
        - {code: Y1, amount: 12}
        - {code: Y2, amount: 5}
        - {code: Y3, amount: 7}
        - {code: Y4, amount: -12}
