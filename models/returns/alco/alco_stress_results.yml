models:
  - name: alco_stress_results
    description: "One row per scenario: its survival horizon, LCR, cover and effect on profit."
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: scenario
        data_type: varchar
        description: The stress scenario's name. `No shock` is always there.
      - name: survival_days
        data_type: bigint
        description: Days until the liquid stock and the flows run out. 365 means a year or more.
      - name: survival_days_with_sources
        data_type: bigint
        description: The same, with the contingency sources.
      - name: peak_shortfall
        data_type: decimal(38, 2)
        description: The most that is missing on any day of the year, in rupees.
      - name: covered_pct
        data_type: decimal(38, 2)
        description: The least share of a day's shortfall that the sources cover, in per cent. Null if there is none.
      - name: ordinal
        data_type: integer
        description: The scenario's place in the settings. `No shock` is 0.
      - name: lcr_pct
        data_type: decimal(38, 2)
        description: The LCR under the scenario, in per cent. Null if nothing flows out.
      - name: profit_change
        data_type: decimal(18, 2)
        description: The change in the year's profit, in rupees. A loss is negative.
      - name: equity_after
        data_type: decimal(18, 2)
        description: Capital and reserves after that change, in rupees.
    data_tests:
      - grain:
          name: alco_stress_results_grain
          arguments: {columns: [scenario]}

unit_tests:
  - name: a_scenario_costs_liquidity_and_profit
    description: >-
      A stock of 100 covers half of 115% of 200 less 75% of 40. Profit falls by 2% of 1,000 that reprices, 50 lost and a
      haircut of 5.
    model: alco_stress_results
    given:
      - input: ref('alco_scenarios')
        rows:
          - {scenario: s, hqla: 100, haircut_loss: 5, rate_shock_bp: 200}
      - input: ref('alco_survival')
        rows:
          - {scenario: s}
      - input: ref('alco_stressed_flows')
        rows:
          - {is_contractual: true, is_in_the_lcr: true, side: outflow, amount: -200, scenario: s,
             is_from_the_stock: false}
          - {is_contractual: true, is_in_the_lcr: true, side: inflow, amount: 40, loss: 50, scenario: s,
             is_from_the_stock: false}
          - {is_contractual: false, is_in_the_lcr: false, side: inflow, amount: 40, loss: 50, scenario: s,
             is_from_the_stock: false}
      - input: ref('alco_rate_risk')
        rows:
          - {repriced_by_contracts: -1000}
      - input: ref('stg_lcr_rules')
        rows:
          - {outflow_pct: 115, inflow_pct: 75, inflow_cap_pct: 75}
      - input: ref('stg_balance_sheet')
        rows:
          - {equity: 500}
    expect:
      rows:
        - {lcr_pct: 50, profit_change: -75, equity_after: 425}
