models:
  - name: rec_schedules
    description: One row for each contract whose schedule does not add up to its balance, and one for all the others.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract's id in the positions file.
      - name: balance
        data_type: decimal(18,2)
        description: The lender's share of the principal that is not overdue, in the currency of its statement.
      - name: in_buckets
        data_type: decimal(18,2)
        description: The same share of the schedule's principal after the reporting date.
      - name: difference
        data_type: decimal(18,2)
        description: The balance less the schedule. Anything but nil fails the gate.

unit_tests:
  - name: a_schedule_a_paisa_short
    description: >-
      S1's row of 40 is past, and 99.99 is 0.01 short of 100. Half of S2 is the lender's, and half of 100 is its 50.
    model: rec_schedules
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_stated_positions')
        rows:
          - {position_key: 1, repayment: schedule}
          - {position_key: 2, repayment: schedule}
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, id: S1, repayment: schedule, timing: dated, principal_remaining: 100, scale: 1}
          - {position_key: 2, id: S2, repayment: schedule, timing: dated, principal_remaining: 50, scale: 0.5}
      - input: ref('stg_schedules')
        rows:
          - {id: S1, due_date: 2026-09-30, principal: 40}
          - {id: S1, due_date: 2026-10-01, principal: 99.99}
          - {id: S2, due_date: 2026-10-01, principal: 100}
    expect:
      rows:
        - {id: S1, difference: 0.01}
        - {id: (the other schedules), difference: 0}
