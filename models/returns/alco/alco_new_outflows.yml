models:
  - name: alco_new_outflows
    description: >-
      The outflows that only a stress brings: commitments that the ladder does not expect to be called, margin calls and
      new lending. One row per scenario and footing, for rupees and for other currencies.

unit_tests:
  - name: a_commitment_is_drawn_once
    description: >-
      Of a limit of 1,000 the SLS expects 100, so half of the other 900 is drawn. The LCR has all of it already. Margin
      calls of 7 and new lending of 3 are in rupees.
    model: alco_new_outflows
    given:
      - input: ref('stg_cohorts')
        rows:
          - {traits: commitment, currency: INR, principal: 1000, rupees_per_unit: 1}
      - input: ref('slot_daily_ladder')
        rows:
          - {is_contractual: false, amount: -100, traits: commitment, flow: principal, side: outflow, is_rupee: true}
          - {is_contractual: true, amount: -1000, traits: commitment, flow: principal, side: outflow, is_rupee: true}
      - input: ref('alco_scenarios')
        rows:
          - {commitments_drawn_pct: 50, margin_calls: 7, new_lending: 3}
    expect:
      rows:
        - {is_contractual: false, is_rupee: true, amount: -460}
        - {is_contractual: true, is_rupee: true, amount: -10}
        - {is_contractual: false, is_rupee: false, amount: 0}
        - {is_contractual: true, is_rupee: false, amount: 0}
