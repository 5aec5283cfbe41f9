models:
  - name: slot_daily_ladder
    description: >-
      The SLS of every currency, and the flows as the LCR counts them, in rupees and by day for the first year. One row
      per day and kind of flow, which is every column but `amount`.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: is_contractual
        data_type: boolean
        description: True as the LCR counts it, and false as the SLS reports it. Never add the two.
      - name: is_rupee
        data_type: boolean
        description: Whether it belongs to the rupee statement.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: family
        data_type: varchar
        description: The head's family, such as `funding` or `advances`.
      - name: traits
        data_type: varchar
        description: The head's traits, as words.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: side
        data_type: varchar
        description: "`inflow` or `outflow`."
      - name: ladder_side
        data_type: varchar
        description: The side that the SLS shows it on. An overdrawn bank account is among the inflows.
      - name: liquidity
        data_type: varchar
        description: >-
          `hqla` if the LCR's stock counts it, `encumbered` if it is pledged or must be replaced, or else null.
      - name: liquid_cohort_id
        data_type: ubigint
        description: The cohort, if the LCR's stock counts it.
      - name: set_aside
        data_type: varchar
        description: >-
          `required` if it meets a statutory requirement, `minimum` if it is a minimum balance, or else null.
      - name: freed_after
        data_type: varchar
        description: >-
          The lag of a CRR or SLR holding behind the liabilities that it is kept for, as a term such as `14d`.
      - name: profiled_piece_id
        data_type: bigint
        description: The piece, if it is a dated outflow that a profile or a rule places. It links the two footings.
      - name: days_until_due
        data_type: bigint
        description: Days from the reporting date until it falls due, before any renewal.
      - name: days
        data_type: bigint
        description: Days from the reporting date until it is paid.
      - name: days_if_closed
        data_type: bigint
        description: Days from the reporting date until it is paid, if wholesale funding is not renewed.
      - name: is_deferred
        data_type: boolean
        description: Wholesale funding that a profile or a rule places later than its contracts do.
      - name: is_on_demand
        data_type: boolean
        description: "A borrowing that its lender may recall: a working capital loan, or one with no date."
      - name: is_collection
        data_type: boolean
        description: A receipt from a standard loan.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.

unit_tests:
  - name: a_week_is_shared_among_its_days_and_renewed
    description: >-
      Paper of 100 falls due 1 to 3 on days 2 and 5, and is renewed for 30 days unless markets close. A profile has 9 on
      day 365 that is due on day 40, which defers it.
    model: slot_daily_ladder
    given:
      - input: ref('slot_behaviours')
        rows:
          - {slot_id: 1, piece_id: 1, cohort_id: 1, is_contractual: false, is_interest: false, first_day: 1,
             last_day: 7, renewed_for: 30d, bucket_starts_on: 2026-11-01, falls_on: 2026-11-30, amount: -100,
             is_wholesale: true}
          - {slot_id: 2, piece_id: 2, is_contractual: false, is_profiled: true, due_on: 2027-09-30, amount: -9,
             is_wholesale: true}
          - {slot_id: 3, piece_id: 2, is_contractual: true, is_profiled: true, due_on: 2026-11-09, amount: -9,
             is_wholesale: true}
      - input: ref('slot_payment_days')
        rows:
          - {days: 2, weight: 1, cohort_id: 1, is_contractual: false, is_interest: false}
          - {days: 5, weight: 3, cohort_id: 1, is_contractual: false, is_interest: false}
          - {days: 8, weight: 50, cohort_id: 1, is_contractual: false, is_interest: false}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {days: 32, days_if_closed: 2, is_deferred: false, amount: -25}
        - {days: 35, days_if_closed: 5, is_deferred: false, amount: -75}
        - {days: 365, days_if_closed: 365, is_deferred: true, amount: -9}
        - {days: 40, days_if_closed: 40, is_deferred: true, amount: -9}
