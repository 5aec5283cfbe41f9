models:
  - name: slot_callable_balances
    description: >-
      One row per piece that others may demand at once, whenever the lender expects to pay it: overdue and demand
      liabilities, undrawn committed facilities, and deposits that their terms make repayable on request. The LCR counts
      each in full.
    data_tests:
      - grain:
          name: slot_callable_balances_grain
          arguments: {columns: [piece_id]}

unit_tests:
  - name: what_can_be_demanded_is_due_tomorrow
    description: >-
      Arrears of 10, a committed limit of 20 and an unlocked deposit of 40 can be called. A limit that is named as
      contingent cannot, nor can the deposit's future interest.
    model: slot_callable_balances
    given:
      - input: ref('slot_treatments')
        rows:
          - {piece_id: 1, cohort_id: 1, flow: principal, part: overdue, amount: -10, statement: sls, method: due}
          - {piece_id: 2, cohort_id: 2, flow: principal, part: undated, amount: -20, statement: sls, method: due}
          - {piece_id: 3, cohort_id: 3, flow: principal, part: undated, amount: -30, statement: sls, method: due}
          - {piece_id: 4, cohort_id: 1, flow: principal, part: dated, amount: -40, statement: sls, method: due}
          - {piece_id: 5, cohort_id: 1, flow: interest, part: dated, amount: -5, statement: sls, method: due}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_deposit, is_past_lock_in: true, side: outflow, origin: contracts}
          - {cohort_id: 2, head: undrawn_limit, side: outflow, origin: contracts}
          - {cohort_id: 3, head: undrawn_limit, named_lines: other_contingent, side: outflow, origin: contracts}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30, deposits_callable: true}
      - input: ref('stg_lcr_rules')
        rows:
          - {callable_heads: undrawn_limit}
      - input: ref('stg_buckets')
        rows:
          - {statement: lcr}
    expect:
      rows:
        - {piece_id: 1, amount: -10, callable_on: 2026-10-01}
        - {piece_id: 2, amount: -20, callable_on: 2026-10-01}
        - {piece_id: 4, amount: -40, callable_on: 2026-10-01}
