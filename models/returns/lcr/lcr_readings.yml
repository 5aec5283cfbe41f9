models:
  - name: lcr_readings
    description: >-
      One row: the amounts that the LCR treats otherwise than the SLS, and the ratio if the deposits past their lock-in
      were callable.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: unpromised
        data_type: decimal(38, 2)
        description: Receipts that the SLS expects within the horizon and no contract promises, in rupees.
      - name: tied_up
        data_type: decimal(38, 2)
        description: Receipts within the horizon from pledged assets and statutory deposits, in rupees.
      - name: undrawn
        data_type: decimal(38, 2)
        description: Committed facilities with no date, which count in full, in rupees.
      - name: past_lock_in
        data_type: decimal(38, 2)
        description: Deposits that are past their lock-in and fall due after the horizon, in rupees.
      - name: outflows_if_called
        data_type: double
        description: The weighted outflows with those deposits, in rupees.
      - name: pct_if_called
        data_type: decimal(38, 2)
        description: The ratio with those deposits, in per cent.

unit_tests:
  - name: unlocked_deposits_would_lower_the_ratio
    description: Deposits of 100 at 115% take outflows from 135 to 250. Less inflows of 50, a stock of 100 covers half.
    model: lcr_readings
    given:
      - input: ref('slot_liquidity')
        rows:
          - {is_past_lock_in: true, flow: principal, falls_on: 2027-01-01, amount: -100, is_contractual: true}
          - {is_unpromised: true, side: inflow, slot_date: 2026-10-14, falls_on: 2999-12-31, amount: 7,
             is_contractual: true}
          - {liquidity: encumbered, side: inflow, falls_on: 2026-10-30, amount: 9, is_contractual: true}
          - {is_callable: true, family: off_balance_sheet, falls_on: 2026-10-01, amount: -20, is_contractual: true}
      - input: ref('lcr_cells')
        rows:
          - {line: total_hqla, amount: 100, bucket: weighted}
          - {line: total_outflows, amount: 135, bucket: weighted}
          - {line: total_inflows, amount: 50, bucket: weighted}
      - input: ref('stg_lcr_rules')
        rows:
          - {horizon: 30d, outflow_pct: 115, inflow_cap_pct: 75}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {unpromised: 7, tied_up: 9, undrawn: 20, past_lock_in: 100, pct_if_called: 50}
