models:
  - name: stg_companion_lines
    description: "One row per line of each statement other than the SLS and the IRS, with the items that add up to it."
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`dynamic`, `lcr` or `disclosure`."}
      - {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
      - {name: ordinal, data_type: integer, description: "Its place in the form, from 1 at the top."}
      - {name: line, data_type: varchar, description: "The row's name in cells.csv, and in a book's `line` column."}
      - {name: label, data_type: varchar, description: The row's number and words in RBI's form.}
      - name: role
        data_type: varchar
        description: "An `item` takes amounts. The rest are `sum`, `derived`, `percent` and `heading`."
      - {name: side, data_type: varchar, description: "`inflow`, `outflow`, `other_products` or `stock`."}
      - {name: parent, data_type: varchar, description: The sum that it adds to.}
      - name: items
        data_type: "varchar[]"
        description: "The lines of role `item` that add up to it, or itself if it is one. Null if there are none."

unit_tests:
  - name: a_total_holds_the_items_of_its_sums
    description: "The total holds cash directly, and bills through the sum of securities. A heading holds nothing."
    model: stg_companion_lines
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'forms')
        rows:
          - {regime: r, statement: lcr, form: f}
          - {regime: r, statement: sls, form: f}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: title, role: heading}
          - {form: f, line: cash, role: item, parent: total}
          - {form: f, line: bills, role: item, parent: securities}
          - {form: f, line: securities, role: sum, parent: total}
          - {form: f, line: total, role: sum}
    expect:
      rows:
        - {line: title, items: null}
        - {line: cash, items: "[cash]"}
        - {line: bills, items: "[bills]"}
        - {line: securities, items: "[bills]"}
        - {line: total, items: "[bills, cash]"}
