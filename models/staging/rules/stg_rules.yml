models:
  - name: stg_rules
    description: >-
      One row per slotting rule in force, by statement and priority. It says where an amount goes in time, and the first
      that fits decides.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "The return, such as `sls` or `irs`."}
      - {name: priority, data_type: integer, description: "Of the rows that fit, the lowest decides."}
      - name: heads
        data_type: varchar
        description: "It fits an amount with any of these heads, families or sides. Empty fits all."
      - {name: tags, data_type: varchar, description: It fits only an amount with all of these tags. Empty fits all.}
      - {name: method, data_type: varchar, description: "How the amount is placed, such as `due` or `spread`."}
      - {name: terms, data_type: varchar, description: "The method's terms and weights, such as `7d:50 last:50`."}
      - {name: reprices, data_type: boolean, description: Whether a reset or the end of a lock-in caps the date.}
      - name: is_default
        data_type: boolean
        description: "Whether it only stands in for the lender's estimate, and so is listed in the return."
      - {name: citation, data_type: varchar, description: Where RBI's text says so.}

unit_tests:
  - name: a_rule_holds_on_its_first_and_last_day
    description: >-
      On 30 September, the rules that end or begin that day hold. Those that ended on the 29th or begin on 1 October do
      not.
    model: stg_rules
    given:
      - input: ref('stg_run')
        rows:
          - {regime: r, as_of: 2026-09-30}
      - input: source('rulebook', 'slotting_rules')
        rows:
          - {regime: r, priority: 10, valid_to: 2026-09-29}
          - {regime: r, priority: 20, valid_to: 2026-09-30}
          - {regime: r, priority: 30, valid_from: 2026-09-30}
          - {regime: r, priority: 40, valid_from: 2026-10-01}
          - {regime: r, priority: 50}
          - {regime: other, priority: 60}
    expect:
      rows:
        - {priority: 20}
        - {priority: 30}
        - {priority: 50}
