models:
  - name: slot_own_dates
    description: >-
      What the LCR dates otherwise than the SLS, one row per piece and `due_by`. On their contracts' dates, the funding
      and investments that the SLS places by a rule or a sale, and the coupons that it leaves out. On the first day,
      with no `due_by`, the balances that can be called.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: Always `sls`, whose pieces these are.
      - name: basis
        data_type: varchar
        description: Always `own_dates`.
      - name: currency
        data_type: varchar
        description: The currency of the statement that holds it.
      - name: line
        data_type: varchar
        description: The line of the SLS that has the piece.
      - name: bucket
        data_type: varchar
        description: The bucket of the SLS that holds its own date.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, of contracts that every rule treats alike.
      - name: due_after
        data_type: date
        description: By contract it falls due after this day. Null if no contract dates it.
      - name: due_by
        data_type: date
        description: By contract it falls due on or before this day. Null if no contract dates it.
      - name: slot_date
        data_type: date
        description: The day that decides its bucket.
      - name: amount
        data_type: decimal(18, 2)
        description: In the statement's currency, with inflows positive.
      - name: is_left_out
        data_type: boolean
        description: A coupon that the SLS does not show at all.
    data_tests:
      - grain:
          arguments: {columns: [piece_id, due_by]}

unit_tests:
  - name: a_rule_gives_way_to_the_contract
    description: >-
      The SLS spreads a borrowing of 100 that is due on 14 October, and omits a coupon of 8. Arrears of 30 can be called
      on the first day. A loan that the SLS spreads stays where it is.
    model: slot_own_dates
    given:
      - input: ref('slot_treatments')
        rows:
          - {piece_id: 1, cohort_id: 1, flow: principal, part: dated, method: spread, direction: -1, statement: sls,
             portion_from: 0, portion_to: 1}
          - {piece_id: 2, cohort_id: 2, flow: interest, part: dated, method: omit, direction: 1, statement: sls,
             portion_from: 0, portion_to: 1}
          - {piece_id: 3, cohort_id: 1, flow: principal, part: overdue, method: spread, direction: -1, statement: sls,
             portion_from: 0, portion_to: 1}
          - {piece_id: 4, cohort_id: 3, flow: principal, part: dated, method: spread, direction: 1, statement: sls,
             portion_from: 0, portion_to: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, family: funding, asset_class: standard}
          - {cohort_id: 2, family: investments, asset_class: standard}
          - {cohort_id: 3, family: advances, asset_class: standard}
      - input: ref('slot_callable_balances')
        rows:
          - {piece_id: 3, callable_on: 2026-10-01, amount: -30}
      - input: ref('flow_cohort_intervals')
        rows:
          - {cohort_id: 1, flow: principal, due_by: 2026-10-14, amount: 100, is_unexercised: false}
          - {cohort_id: 2, flow: interest, due_by: 2026-10-07, amount: 8, is_unexercised: false}
          - {cohort_id: 3, flow: principal, due_by: 2026-10-07, amount: 50, is_unexercised: false}
      - input: ref('stg_buckets')
        rows:
          - {bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07, statement: sls}
          - {bucket: 14d, starts_on: 2026-10-08, ends_on: 2026-10-14, statement: sls}
    expect:
      rows:
        - {piece_id: 1, bucket: 14d, amount: -100, is_left_out: false}
        - {piece_id: 2, bucket: 7d, amount: 8, is_left_out: true}
        - {piece_id: 3, bucket: 7d, amount: -30, is_left_out: false}
