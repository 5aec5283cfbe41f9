models:
  - name: dynamic_reserves_kept
    description: >-
      The CRR and SLR holdings that the SLS frees as liabilities mature, but that the plan's renewals keep tied up. One
      row per line, head, requirement and day.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: line
        data_type: varchar
        description: The line of the dynamic statement on which the holding is freed.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: statutory
        data_type: varchar
        description: "The requirement that it meets: `crr` or `slr`."
      - name: falls_on
        data_type: date
        description: The day on which it would have been freed, or on which the plan comes to need it.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees. Negative on the day that it is kept.
    data_tests:
      - grain:
          name: dynamic_reserves_kept_grain
          arguments: {columns: [line, head, statutory, falls_on]}

unit_tests:
  - name: no_more_is_kept_than_is_freed
    description: >-
      The plan needs 50 from the first day. The SLS frees 30 on the 7th and 30 on the 14th, so 30 and 20 are kept.
    model: dynamic_reserves_kept
    given:
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, part: dated, method: statutory, piece_id: 1, cohort_id: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, statutory: slr}
      - input: ref('slot_companion_amounts')
        rows:
          - {falls_on: 2026-10-07, amount: 30, statement: dynamic, currency: INR, piece_id: 1}
          - {falls_on: 2026-10-14, amount: 30, statement: dynamic, currency: INR, piece_id: 1}
      - input: ref('dynamic_reserves_needed')
        rows:
          - {statutory: slr, falls_on: 2026-10-01, amount: 50}
    expect:
      rows:
        - {falls_on: 2026-10-07, amount: -30}
        - {falls_on: 2026-10-14, amount: -20}
