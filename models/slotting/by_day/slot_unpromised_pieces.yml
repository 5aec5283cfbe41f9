models:
  - name: slot_unpromised_pieces
    description: >-
      One row per piece that the SLS may expect within 30 days though no contract promises it then: arrears, recoveries,
      sales, receipts with no date, and adjustments. The LCR counts none of it.

unit_tests:
  - name: arrears_and_undated_receipts_are_not_promised
    description: >-
      A loan's arrears (1) and premises (3) are not promised. Its instalments, cash and the lender's own arrears are.
    model: slot_unpromised_pieces
    given:
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1, part: overdue, flow: principal}
          - {piece_id: 2, cohort_id: 1, part: dated, flow: principal}
          - {piece_id: 3, cohort_id: 2, part: undated, flow: principal}
          - {piece_id: 4, cohort_id: 3, part: undated, flow: principal}
          - {piece_id: 5, cohort_id: 4, part: overdue, flow: principal}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_loan, family: advances, side: inflow}
          - {cohort_id: 2, head: fixed_asset, family: other_assets, side: inflow}
          - {cohort_id: 3, head: cash, family: money, side: inflow}
          - {cohort_id: 4, head: bond, family: funding, side: outflow}
      - input: ref('stg_lcr_rules')
        rows:
          - {demand_inflow_heads: cash}
    expect:
      rows:
        - {piece_id: 1}
        - {piece_id: 3}
