models:
  - name: rec_bridge_from_estimates
    description: >-
      What the board's estimates, and the sale of the trading book, change in a side's total. One row for each
      statement, currency, side, item and detail (a head off the balance sheet). Amounts are positive on their own side.

unit_tests:
  - name: guarantees_and_a_sale
    description: >-
      A quarter of guarantees of 1,000 devolve, so 750 are not expected, and half of the 250 is recovered. A bond sold
      on 31 October keeps that day's coupon and loses the later one of 6.
    model: rec_bridge_from_estimates
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: guarantee, family: off_balance_sheet}
          - {cohort_id: 2, family: investments, sold_on: 2026-10-31}
      - input: ref('slot_placements')
        rows:
          - {basis: reported, cohort_id: 1, flow: principal, side: outflow, method: spread, estimate_id: 1,
             amount: -1000}
          - {basis: reported, cohort_id: 1, flow: recovery, side: inflow, method: spread, estimate_id: 1, amount: 1000}
          - {basis: reported, cohort_id: 2, flow: interest, part: dated, side: inflow, method: sale, direction: 1}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, recovery_pct: 50}
      - input: ref('slot_spreads')
        rows:
          - {estimate_id: 1, share_to: 0.25}
      - input: ref('slot_expected_flows')
        rows:
          - {cohort_id: 2, flow: interest, due_by: 2026-10-31, amount: 5}
          - {cohort_id: 2, flow: interest, due_by: 2027-04-30, amount: 6}
      - input: ref('stg_heads')
        rows:
          - {head: guarantee, description: Guarantees}
    expect:
      rows:
        - {side: outflow, item: not_expected, detail: Guarantees, amount: -750}
        - {side: inflow, item: recoveries, detail: null, amount: 125}
        - {side: inflow, item: interest_after_sale, detail: null, amount: -6}
