models:
  - name: alco_stressed_flows
    description: >-
      The daily ladder under each scenario. One row per scenario, day and kind of flow, which is every column but the
      amounts.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: scenario
        data_type: varchar
        description: The stress scenario's name. `No shock` is always there.
      - name: is_contractual
        data_type: boolean
        description: True as the LCR counts it, and false as the SLS reports it. Never add the two.
      - name: is_rupee
        data_type: boolean
        description: Whether it belongs to the rupee statement.
      - name: side
        data_type: varchar
        description: "`inflow` or `outflow`."
      - name: ladder_side
        data_type: varchar
        description: The side that the SLS shows it on. An overdrawn bank account is among the inflows.
      - name: days
        data_type: bigint
        description: Days from the reporting date until it is paid.
      - name: is_from_the_stock
        data_type: boolean
        description: A receipt from a liquid or a pledged asset, which is no inflow of the LCR.
      - name: is_reserve
        data_type: boolean
        description: A CRR or SLR holding that is freed as liabilities are paid.
      - name: is_in_the_lcr
        data_type: boolean
        description: Whether the stressed LCR counts it.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.
      - name: loss
        data_type: decimal(18, 2)
        description: The receipts that the scenario writes off against profit, in rupees.

unit_tests:
  - name: what_is_lost_late_or_early_leaves_its_day
    description: >-
      Of 1,000 due on day 5, 250 is lost and 500 comes on day 35, after the LCR's horizon. Half of 80 leaves early.
    model: alco_stressed_flows
    given:
      - input: ref('alco_shocked_flows')
        rows:
          - {side: inflow, days: 5, days_if_late: 35, amount: 1000, lost_share: 0.25, late_share: 0.5, early_share: 0,
             can_make_a_loss: true, is_contractual: true}
          - {side: outflow, days: 90, amount: -80, lost_share: 0, late_share: 0, early_share: 0.5, is_contractual: true}
      - input: ref('alco_early_outflows')
        rows:
          - {is_contractual: true, days: 1, amount: -40}
      - input: ref('stg_lcr_rules')
        rows:
          - {horizon: 30d}
    expect:
      rows:
        - {days: 1, amount: -40, loss: 0, is_in_the_lcr: true}
        - {days: 5, amount: 250, loss: 250, is_in_the_lcr: true}
        - {days: 35, amount: 500, loss: 0, is_in_the_lcr: false}
        - {days: 90, amount: -40, loss: 0, is_in_the_lcr: false}
