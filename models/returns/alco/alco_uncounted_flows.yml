models:
  - name: alco_uncounted_flows
    description: >-
      One row per reported receipt from a liquid holding or a statutory reserve, cut to the part that the stock does not
      already count.

unit_tests:
  - name: a_holding_counts_once
    description: >-
      A bond of 1,000 has 400 pledged, and the stock counts half of the rest. That leaves 300 of its principal, and 30%
      of a coupon of 100. A reserve of 80 that is not in the stock comes whole.
    model: alco_uncounted_flows
    given:
      - input: ref('slot_daily_ladder')
        rows:
          - {liquidity: hqla, liquid_cohort_id: 1, flow: principal, days: 6, amount: 1000, is_contractual: false,
             side: inflow, head: a}
          - {liquidity: hqla, liquid_cohort_id: 1, flow: interest, days: 3, amount: 100, is_contractual: false,
             side: inflow, head: a}
          - {freed_after: 14d, flow: principal, days: 9, amount: 80, is_contractual: false, side: inflow, head: a}
          - {flow: principal, days: 1, amount: 5, is_contractual: false, side: inflow, head: a}
      - input: ref('lcr_holdings')
        rows:
          - {cohort_id: 1, worth: 1000, weighted: 300, weighted_required: 0}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, pledged_share: 0.4}
    expect:
      rows:
        - {days: 6, amount: 300}
        - {days: 3, amount: 30}
        - {days: 9, amount: 80}
