models:
  - name: stg_forms
    description: >-
      One row per ladder (the SLS and the IRS) and currency of the book, with the form that it takes on the reporting
      date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: currency
        data_type: varchar
        description: "The currency of the statement, such as INR. There is always one in rupees."
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: form, data_type: varchar, description: "The form's folder in the rulebook, such as `nbfc_sls`."}
      - {name: title, data_type: varchar, description: RBI's name for the form.}
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}
      - {name: note, data_type: varchar, description: The footnote that RBI prints under it.}

unit_tests:
  - name: a_dollar_book_with_a_rupee_only_irs
    description: >-
      Dollars take the foreign form of the SLS. The IRS omits foreign items, so it has none in dollars. The SLS's new
      rupee form begins tomorrow.
    model: stg_forms
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30, has_currency_statements: true}
      - input: ref('stg_cohorts')
        rows:
          - {currency: USD}
      - input: ref('stg_rules')
        rows:
          - {statement: irs, tags: foreign, method: omit}
      - input: source('rulebook', 'forms')
        rows:
          - {regime: r, statement: sls, is_foreign: false, form: old, valid_to: 2026-09-30}
          - {regime: r, statement: sls, is_foreign: false, form: new, valid_from: 2026-10-01}
          - {regime: r, statement: sls, is_foreign: true, form: foreign_sls}
          - {regime: r, statement: irs, is_foreign: false, form: irs}
          - {regime: r, statement: irs, is_foreign: true, form: foreign_irs}
    expect:
      rows:
        - {currency: INR, statement: sls, form: old}
        - {currency: INR, statement: irs, form: irs}
        - {currency: USD, statement: sls, form: foreign_sls}
