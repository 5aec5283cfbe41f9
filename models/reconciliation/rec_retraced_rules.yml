models:
  - name: rec_retraced_rules
    description: >-
      The rulebook, looked up a second time: one row for each statement and kind of part (currency, tags and months of
      arrears) that it shows, with the method and the row of the form.

unit_tests:
  - name: the_first_rule_and_a_named_row
    description: >-
      Arrears of under a month fit the first rule, and older ones the last. Principal goes to the row that its account
      names, and interest does not. What a rule omits has no row.
    model: rec_retraced_rules
    given:
      - input: ref('stg_forms')
        rows:
          - {statement: sls, form: f, currency: INR}
      - input: ref('rec_retraced_parts')
        rows:
          - {currency: INR, tags: bond principal overdue, arrears_months: 0}
          - {currency: INR, tags: bond principal overdue, arrears_months: 1}
          - {currency: INR, tags: "bond principal dated line:other"}
          - {currency: INR, tags: "bond interest dated line:other"}
          - {currency: INR, tags: bond accrued dated}
      - input: ref('stg_rules')
        rows:
          - {statement: sls, priority: 1, tags: overdue_under_1m, method: spread}
          - {statement: sls, priority: 2, tags: accrued, method: omit}
          - {statement: sls, priority: 3, heads: bond loan, method: due}
      - input: ref('stg_line_rules')
        rows:
          - {form: f, priority: 1, tags: interest, line: interest}
          - {form: f, priority: 2, line: bonds}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, role: item, side: outflow, line: bonds}
          - {form: f, role: item, side: outflow, line: interest}
          - {form: f, role: item, side: outflow, line: other}
    expect:
      rows:
        - {tags: bond principal overdue, arrears_months: 0, method: spread, line: bonds}
        - {tags: bond principal overdue, arrears_months: 1, method: due, line: bonds}
        - {tags: "bond principal dated line:other", arrears_months: null, method: due, line: other}
        - {tags: "bond interest dated line:other", arrears_months: null, method: due, line: interest}
