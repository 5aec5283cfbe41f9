models:
  - name: stg_plan_lines
    description: >-
      One row per activity that a plan may name, with the row of the date's dynamic statement that takes it.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
      - {name: name, data_type: varchar, description: "The activity as a plan names it, such as `disbursements`."}
      - {name: line, data_type: varchar, description: The row that takes it.}
      - {name: side, data_type: varchar, description: Whether a positive amount is an `inflow` or an `outflow`.}
      - {name: opposite, data_type: varchar, description: The row that takes a net amount of the other sign.}

unit_tests:
  - name: an_activity_that_will_move
    description: "Disbursements move to a new row on 1 October, so on 30 September they are in the old one."
    model: stg_plan_lines
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: ref('stg_form_lines')
        rows:
          - {form: f}
      - input: source('rulebook', 'plan_lines')
        rows:
          - {form: f, name: disbursements, line: old, valid_to: 2026-09-30}
          - {form: f, name: disbursements, line: new, valid_from: 2026-10-01}
          - {form: g, name: disbursements, line: other}
    expect:
      rows:
        - {name: disbursements, line: old}
