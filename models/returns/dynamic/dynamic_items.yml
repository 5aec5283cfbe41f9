models:
  - name: dynamic_items
    description: >-
      What makes up each cell of the dynamic statement: one row per slot, and one per bucket for each planned line and
      each reserve that the plan keeps.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: line
        data_type: varchar
        description: The line of the form, after netting.
      - name: bucket
        data_type: varchar
        description: The bucket in which it falls.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.
      - name: head
        data_type: varchar
        description: The balance-sheet head, or `plan`.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: basis
        data_type: varchar
        description: >-
          `reported` with the board's estimates, `contractual` without them, or `own_dates` for what is taken off the
          SLS's dates.
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: due_after
        data_type: date
        description: By contract it falls due after this day. Null if no contract dates it.
      - name: due_by
        data_type: date
        description: By contract it falls due on or before this day. Null if no contract dates it.
      - name: id
        data_type: varchar
        description: What `explain` calls a planned amount or a kept reserve. Null for an amount from a piece.
      - name: rule
        data_type: varchar
        description: Why it is here, for `explain`. Null for an amount from a piece, which has the SLS's rule.
      - name: activity
        data_type: varchar
        description: >-
          The planned activity that its line belongs to, such as `borrowings`. Null if the line is not netted.

unit_tests:
  - name: a_net_amount_of_the_other_sign_changes_sides
    description: >-
      In the first week 200 is repaid and 500 raised, a net inflow, so both are on raised. In the second 70 is repaid.
    model: dynamic_items
    given:
      - input: ref('slot_companion_amounts')
        rows:
          - {line: repaid, bucket: 7d, amount: -200, statement: dynamic, currency: INR, is_in_a_coupon: false}
          - {line: repaid, bucket: 14d, amount: -70, statement: dynamic, currency: INR, is_in_a_coupon: false}
      - input: ref('dynamic_plan_days')
        rows:
          - {line: raised, falls_on: 2026-10-07, amount: 500}
      - input: ref('dynamic_reserves_kept')
        rows: []
      - input: ref('dynamic_netted_lines')
        rows:
          - {line: repaid, side: outflow, netted_in: repaid, opposite: raised}
      - input: ref('stg_plan_lines')
        rows:
          - {form: f, line: repaid, opposite: raised}
      - input: ref('stg_companion_lines')
        rows:
          - {form: f}
      - input: ref('stg_buckets')
        rows:
          - {statement: dynamic, bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
    expect:
      rows:
        - {line: raised, bucket: 7d, amount: -200}
        - {line: raised, bucket: 7d, amount: 500}
        - {line: repaid, bucket: 14d, amount: -70}
