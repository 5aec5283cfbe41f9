models:
  - name: stg_portal_rules
    description: >-
      One row per rule in force that says which of the portal's rows takes an amount of a line. The first that fits
      decides.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: priority, data_type: integer, description: "Of the rules that fit, the lowest decides."}
      - {name: line, data_type: varchar, description: The line of the Directions' form that the amount is in.}
      - {name: heads, data_type: varchar, description: It fits an amount with any of these heads. Null fits all.}
      - {name: tags, data_type: varchar, description: It fits only an amount with all of these tags. Null fits all.}
      - {name: code, data_type: varchar, description: The portal's row that takes the amount.}
      - {name: needs, data_type: varchar, description: "The columns that the amount lacks, which would place it better."}

unit_tests:
  - name: a_line_that_is_not_split_is_its_own_rule
    description: Cash is one row in both forms. Borrowings are split, by the one rule that is in force.
    model: stg_portal_rules
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, form: f, currency: INR}
      - input: ref('stg_portal_rows')
        rows:
          - {statement: sls, code: Y1, role: item, line: cash}
          - {statement: sls, code: Y2, role: sum, line: borrowings}
      - input: source('rulebook', 'portal_rules')
        rows:
          - {form: f, line: borrowings, code: Y3}
          - {form: f, line: borrowings, code: Y4, valid_from: 2026-10-01}
    expect:
      rows:
        - {line: cash, code: Y1}
        - {line: borrowings, code: Y3}
