models:
  - name: slot_sensitive
    description: One row per rate-sensitive slot of the reported rupee IRS.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: line
        data_type: varchar
        description: The line of the IRS that has it.
      - name: bucket
        data_type: varchar
        description: The bucket of the IRS in which it reprices.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: flow
        data_type: varchar
        description: "`principal` or `provision`."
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
        description: In rupees, with assets positive.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, of contracts that every rule treats alike.
      - name: part
        data_type: varchar
        description: Which part of the cohort's balance it is, such as `dated`, `undated` or `overdue`.
      - name: reprices
        data_type: boolean
        description: Whether its rule moves a floating contract to its next reset.
      - name: estimate_id
        data_type: integer
        description: The estimate that places it, if one does.
      - name: is_by_contract
        data_type: boolean
        description: Its contracts' own dates place it, so they are valued one by one.
      - name: side
        data_type: varchar
        description: "`inflow` for an asset or its provision, and `outflow` for a liability."
      - name: middle_day
        data_type: double
        description: Days from the reporting date to the middle of its bucket.
      - name: is_within_a_year
        data_type: boolean
        description: Whether its bucket ends within a year.

unit_tests:
  - name: a_slot_is_at_the_middle_of_its_bucket
    description: >-
      Ten days have their middle at 5, and the open bucket after them at 1.5 x 10. What is not sensitive is left out.
    model: slot_sensitive
    given:
      - input: ref('slots')
        rows:
          - {piece_id: 1, bucket: 10d, statement: irs, basis: reported, currency: INR, flow: principal}
          - {piece_id: 2, bucket: later, statement: irs, basis: reported, currency: INR, flow: principal}
          - {piece_id: 2, bucket: non_sensitive, statement: irs, basis: reported, currency: INR, flow: principal}
      - input: ref('slot_placements')
        rows:
          - {piece_id: 1, method: due, part: dated, direction: 1, statement: irs, basis: reported}
          - {piece_id: 2, method: spread, part: undated, direction: -1, statement: irs, basis: reported}
      - input: ref('stg_buckets')
        rows:
          - {bucket: 10d, starts_on: 2026-10-01, ends_on: 2026-10-10, statement: irs}
          - {bucket: later, starts_on: 2026-10-11, ends_on: 2999-12-31, statement: irs}
          - {bucket: non_sensitive, statement: irs}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {middle_day: 5, side: inflow, is_by_contract: true, is_within_a_year: true}
        - {middle_day: 15, side: outflow, is_by_contract: false, is_within_a_year: false}
