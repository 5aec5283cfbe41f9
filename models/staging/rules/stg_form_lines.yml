models:
  - name: stg_form_lines
    description: "One row per line that each of the regime's forms has on the reporting date, in RBI's order and words."
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
      - {name: ordinal, data_type: integer, description: "Its place in the form, from 1 at the top."}
      - {name: line, data_type: varchar, description: "The row's name in cells.csv, and in a book's `line` column."}
      - {name: label, data_type: varchar, description: The row's number and words in RBI's form.}
      - name: role
        data_type: varchar
        description: "An `item` takes amounts. The rest are `sum`, `derived`, `percent` and `heading`."
      - {name: side, data_type: varchar, description: "`inflow`, `outflow`, `other_products` or `stock`."}
      - {name: parent, data_type: varchar, description: The sum that it adds to.}

unit_tests:
  - name: rows_close_up_round_a_withdrawn_one
    description: >-
      The second of three rows is withdrawn, so the third is now second. Two statements share the form, and its rows
      appear once.
    model: stg_form_lines
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'forms')
        rows:
          - {regime: r, statement: sls, form: f}
          - {regime: r, statement: irs, form: f}
          - {regime: other, form: g}
      - input: source('rulebook', 'form_lines')
        rows:
          - {form: f, file_row: 1, line: a}
          - {form: f, file_row: 2, line: b, valid_to: 2026-09-29}
          - {form: f, file_row: 3, line: c}
          - {form: g, file_row: 1, line: d}
    expect:
      rows:
        - {ordinal: 1, line: a}
        - {ordinal: 2, line: c}
