models:
  - name: lcr_valued_holdings
    description: >-
      One row per contract or ledger balance that may be a high quality liquid asset, with its worth and the part that
      is tied up, in rupees.

unit_tests:
  - name: a_pledge_ties_up_its_share_of_the_price
    description: >-
      A pledge of 90 on a face value of 100 ties up 99 of a price of 110. With no price, a bond is worth its book value
      of 98 less its provision of 3. Cash is worth its balance.
    model: lcr_valued_holdings
    given:
      - input: ref('stg_positions')
        rows:
          - {id: priced, hqla_haircut: 0, market_value: 110, encumbered: 90, family: investments, principal: 100,
             principal_minimum: 0, rupees_per_unit: 1}
          - {id: unpriced, hqla_haircut: 15, carrying_amount: 98, provision: 3, family: investments, principal: 100,
             principal_minimum: 0, rupees_per_unit: 1}
          - {id: illiquid, market_value: 100, family: investments, principal: 100, principal_minimum: 0,
             rupees_per_unit: 1}
      - input: ref('stg_cohorts')
        rows:
          - {origin: ledger, liquidity: hqla, principal: 20}
    expect:
      rows:
        - {id: priced, worth: 110, tied_up: 99, is_unpriced: false}
        - {id: unpriced, worth: 95, tied_up: 0, is_unpriced: true}
        - {id: null, worth: 20, tied_up: 0, is_unpriced: false}
