models:
  - name: dynamic_netted_lines
    description: >-
      One row per line of the form that shows a net change, with the lines that it is netted among (`netted_in`) and the
      line that takes a net amount of the other sign.

unit_tests:
  - name: investments_are_netted_under_their_subtotal
    description: >-
      Bonds and shares are netted together. Loans stand under the total, so they are netted alone. Expenses have no
      opposite, and are not netted.
    model: dynamic_netted_lines
    given:
      - input: ref('stg_companion_lines')
        rows:
          - {line: loans, parent: total_outflows, statement: dynamic, form: f}
          - {line: other_outflows, parent: total_outflows, statement: dynamic, form: f}
          - {line: bonds, parent: securities, statement: dynamic, form: f}
          - {line: shares, parent: securities, statement: dynamic, form: f}
      - input: ref('stg_plan_lines')
        rows:
          - {name: disbursements, line: loans, opposite: other_inflows, form: f}
          - {name: investments, line: bonds, opposite: other_inflows, form: f}
          - {name: expenses, line: other_outflows, form: f}
    expect:
      rows:
        - {line: loans, netted_in: loans, activity: disbursements}
        - {line: bonds, netted_in: securities, activity: investments}
        - {line: shares, netted_in: securities, activity: investments}
