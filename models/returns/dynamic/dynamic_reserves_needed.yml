models:
  - name: dynamic_reserves_needed
    description: >-
      The CRR and SLR that planned deposits and borrowings need, at today's ratio of holdings to liabilities. One row
      per holding and planned day of each row of the plan.

unit_tests:
  - name: deposits_are_planned_net_of_their_crr
    description: >-
      Liabilities of 1,000 hold a CRR of 200 and an SLR of 100. Borrowings of 50 need 10 and 5. Deposits of 80 are 100
      before their CRR, and need 10 of SLR.
    model: dynamic_reserves_needed
    given:
      - input: ref('slot_placements')
        rows:
          - {piece_id: 1, cohort_id: 1, method: due, amount: -1000, direction: -1, statement: sls, basis: reported,
             part: undated, flow: principal}
          - {piece_id: 2, cohort_id: 2, method: statutory, amount: 200, direction: 1, statement: sls, basis: reported,
             part: undated, flow: principal}
          - {piece_id: 3, cohort_id: 3, method: statutory, amount: 100, direction: 1, statement: sls, basis: reported,
             part: undated, flow: principal}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, traits: dtl, side: outflow, currency: INR}
          - {cohort_id: 2, statutory: crr}
          - {cohort_id: 3, statutory: slr}
      - input: ref('slot_statutory_holdings')
        rows: []
      - input: ref('slot_companion_amounts')
        rows:
          - {piece_id: 2, statement: dynamic, currency: INR}
          - {piece_id: 3, statement: dynamic, currency: INR}
      - input: ref('dynamic_plan_days')
        rows:
          - {line: borrowed, falls_on: 2026-10-01, amount: 50}
          - {line: deposited, falls_on: 2026-10-02, amount: 80}
      - input: ref('stg_plan_lines')
        rows:
          - {name: borrowings, line: borrowed, form: f}
          - {name: deposits, line: deposited, form: f}
      - input: ref('stg_companion_lines')
        rows:
          - {form: f}
      - input: ref('stg_buckets')
        rows:
          - {statement: dynamic, starts_on: 2026-10-01, ends_on: 2026-10-07}
    expect:
      rows:
        - {statutory: crr, falls_on: 2026-10-01, amount: 10}
        - {statutory: slr, falls_on: 2026-10-01, amount: 5}
        - {statutory: crr, falls_on: 2026-10-02, amount: 0}
        - {statutory: slr, falls_on: 2026-10-02, amount: 10}
