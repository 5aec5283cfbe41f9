models:
  - name: slot_treatments
    description: >-
      Each piece's slotting rule and form line in each statement: the first row of the rulebook that fits it.
    data_tests:
      - grain:
          name: slot_treatments_grain
          arguments: {columns: [statement, piece_id]}

unit_tests:
  - name: the_first_rule_that_fits
    description: The rule for NPAs comes first, so it takes the loan that is one.
    model: slot_treatments
    given:
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1, tags: term_loan dated npa}
          - {piece_id: 2, cohort_id: 1, tags: term_loan dated}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, currency: INR}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR, form: f}
      - input: ref('stg_rules')
        rows:
          - {statement: sls, priority: 10, tags: npa, method: defer}
          - {statement: sls, priority: 20, heads: bill term_loan, tags: dated, method: due}
      - input: ref('stg_line_rules')
        rows:
          - {form: f, priority: 10, line: advances}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: advances, side: inflow}
    expect:
      rows:
        - {piece_id: 1, method: defer, line: advances}
        - {piece_id: 2, method: due, line: advances}
