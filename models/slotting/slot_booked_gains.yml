models:
  - name: slot_booked_gains
    description: >-
      One row per adjustment account or declared difference that its pool's market values already contain. A market
      value is a holding's whole worth, so this is not slotted again.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The adjustment account or declared difference, in stg_cohorts.
      - name: amount
        data_type: decimal(18,2)
        description: How much of its balance the market values contain, in rupees. A gain is positive.
    data_tests:
      - grain:
          name: slot_booked_gains_grain
          arguments: {columns: [cohort_id]}

unit_tests:
  - name: a_gain_in_the_ledger_and_in_the_market_value
    description: >-
      Units that cost 100 are worth 110, and a bond is at cost. Of the 25 in the pool's adjustment account, only the
      gain of 10 can be in both places.
    model: slot_booked_gains
    given:
      - input: ref('stg_run')
        rows:
          - {tolerance: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, family: investments, pool: p, origin: contracts, is_marked: true, principal: 100, revaluation: 10, ledger_amount: 100, rupees_per_unit: 1}
          - {cohort_id: 2, family: investments, pool: p, origin: contracts, is_marked: false, principal: 50, ledger_amount: 50, rupees_per_unit: 1}
          - {cohort_id: 3, family: investments, pool: p, origin: adjustment, principal: 25}
    expect:
      rows:
        - {cohort_id: 3, amount: 10}
