models:
  - name: rec_retraced_cohorts
    description: >-
      One row for each cohort, with what it takes from others: its principal less any gain that market values already
      hold, whether it follows foreign contracts, and the share of it that the CRR or SLR requires.

unit_tests:
  - name: a_surplus_and_a_booked_gain
    description: >-
      Holdings of 250 exceed an SLR of 100 by 150: all of the pledged 50, and half of the other 200. A gain of 10 is in
      the market value, so it comes off the account that books it.
    model: rec_retraced_cohorts
    given:
      - input: ref('stg_run')
        rows:
          - {tolerance: 1}
      - input: ref('stg_requirements')
        rows:
          - {statutory: slr, amount: 100}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, statutory: slr, side: inflow, family: investments, asset_class: standard,
             rupees_per_unit: 1, principal: 200}
          - {cohort_id: 2, statutory: slr, side: inflow, family: investments, asset_class: standard,
             rupees_per_unit: 1, principal: 50, pledged_share: 1}
          - {cohort_id: 3, pool: p, origin: contracts, family: investments, is_marked: true, rupees_per_unit: 1,
             principal: 90, ledger_amount: 90, revaluation: 10}
          - {cohort_id: 4, pool: p, origin: adjustment, family: investments, principal: 10}
    expect:
      rows:
        - {cohort_id: 1, net_principal: 200, required_share: 0.5}
        - {cohort_id: 2, net_principal: 50, required_share: 0}
        - {cohort_id: 3, net_principal: 90, required_share: 0}
        - {cohort_id: 4, net_principal: 0, required_share: 0}
