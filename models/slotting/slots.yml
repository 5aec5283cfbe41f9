models:
  - name: slots
    description: >-
      What every cell is made of, and the last step of slotting: pieces get a rule (slot_treatments), an estimate
      (slot_placements), a date (slot_timings, slot_followers) and here a bucket. One row per statement, basis, piece,
      line, interval and date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: basis
        data_type: varchar
        description: reported, as filed; or contractual, without the lender's estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: line
        data_type: varchar
        description: The row of RBI's form, by the name that cells.csv gives it.
      - name: bucket
        data_type: varchar
        description: The column of the form, named for its upper edge, as in 7d, 1y or over_5y; or non_sensitive.
      - name: head
        data_type: varchar
        description: >-
          What the balance is, as the chart of accounts names it. Accrued interest has the head of its own account.
      - name: flow
        data_type: varchar
        description: >-
          principal, interest or provision. Revaluations, recoveries and accrued interest count as principal.
      - name: piece_id
        data_type: bigint
        description: The piece in slot_pieces. The number holds for this run only.
      - name: due_after
        data_type: date
        description: >-
          The day before the interval in which the amount is expected. Null for what is not placed by its own dates.
      - name: due_by
        data_type: date
        description: The last day of that interval. Null for what is not placed by its own dates.
      - name: slot_date
        data_type: date
        description: The day that decided the bucket. Null if the amount is non-sensitive.
      - name: amount
        data_type: decimal(18,2)
        description: In the currency of the statement, with inflows positive. Never zero.
    data_tests:
      - grain:
          name: slots_grain
          arguments: {columns: [statement, basis, piece_id, line, due_by, slot_date]}

unit_tests:
  - name: an_edge_belongs_to_the_earlier_bucket
    description: The seventh day is in 7d, and no date is non-sensitive.
    model: slots
    given:
      - input: ref('slot_timings')
        rows:
          - {statement: irs, piece_id: 1, slot_date: 2026-10-07, amount: 1}
          - {statement: irs, piece_id: 1, slot_date: 2026-10-08, amount: 2}
          - {statement: irs, piece_id: 1, amount: 3}
      - input: ref('slot_followers')
        rows: []
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1}
      - input: ref('stg_buckets')
        rows:
          - {statement: irs, bucket: 7d, starts_on: 2026-10-01, ends_on: 2026-10-07}
          - {statement: irs, bucket: 14d, starts_on: 2026-10-08, ends_on: 2026-10-14}
          - {statement: irs, bucket: non_sensitive}
    expect:
      rows:
        - {bucket: 7d, amount: 1}
        - {bucket: 14d, amount: 2}
        - {bucket: non_sensitive, amount: 3}
