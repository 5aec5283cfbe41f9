models:
  - name: stg_portal_rows
    description: One row per statement and code of the portal's workbook. Empty for a regime that has none.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: code, data_type: varchar, description: "The portal's code for the row, such as `Y320`."}
      - {name: ordinal, data_type: integer, description: Its place from the top of the form.}
      - {name: label, data_type: varchar, description: "The row's words, with its number."}
      - {name: role, data_type: varchar, description: "`item`, `sum`, `derived` or `percent`."}
      - {name: side, data_type: varchar, description: "`inflow` or `outflow`. Null for a gap."}
      - {name: line, data_type: varchar, description: "The line of the Directions' form with the same amount, if any."}
      - {name: counts_in, data_type: "varchar[]", description: "Its own code, and that of each sum above it."}

unit_tests:
  - name: a_row_counts_in_each_sum_above_it
    description: Y3 is under Y2, which is under Y1. Y4 was withdrawn the day before.
    model: stg_portal_rows
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, form: f, currency: INR}
      - input: source('rulebook', 'portal_rows')
        rows:
          - {form: f, code: Y1}
          - {form: f, code: Y2, parent: Y1}
          - {form: f, code: Y3, parent: Y2}
          - {form: f, code: Y4, parent: Y2, valid_to: 2026-09-29}
    expect:
      rows:
        - {code: Y1, counts_in: "[Y1]"}
        - {code: Y2, counts_in: "[Y2, Y1]"}
        - {code: Y3, counts_in: "[Y3, Y2, Y1]"}
