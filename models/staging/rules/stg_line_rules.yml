models:
  - name: stg_line_rules
    description: >-
      One row per rule in force, by form and priority, that says which row of the form an amount goes in. The first that
      fits decides.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
      - {name: priority, data_type: integer, description: "Of the rows that fit, the lowest decides."}
      - name: heads
        data_type: varchar
        description: "It fits an amount with any of these heads, families or sides. Empty fits all."
      - {name: tags, data_type: varchar, description: It fits only an amount with all of these tags. Empty fits all.}
      - {name: line, data_type: varchar, description: The row that takes the amount.}

unit_tests:
  - name: a_rule_for_a_new_row
    description: Paper has had a row of its own since 30 September. The rules of another regime's form are left out.
    model: stg_line_rules
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: borrowings}
          - {form: f, line: paper}
      - input: source('rulebook', 'line_rules')
        rows:
          - {form: f, line: borrowings, valid_to: 2026-09-29}
          - {form: f, line: paper, valid_from: 2026-09-30}
          - {form: g, line: other}
    expect:
      rows:
        - {form: f, line: paper}
