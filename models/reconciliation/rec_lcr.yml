models:
  - name: rec_lcr
    description: >-
      Two rows: the LCR's flows against the SLS, and its stock against the ledger.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: item
        data_type: varchar
        description: The two figures that are compared.
      - name: expected
        data_type: decimal(18,2)
        description: The net inflow by the SLS, or the liquid assets in the ledger, in rupees.
      - name: shown
        data_type: decimal(18,2)
        description: The same by the LCR, before its weights and haircuts.
      - name: difference
        data_type: decimal(18,2)
        description: Shown less expected. Anything but nil fails the LCR's gate.

unit_tests:
  - name: flows_tie_and_the_stock_does_not
    description: >-
      The SLS nets to 100. A piece of 10 is 12 on its own dates, dollars add 5, 30 is due later and 20 is from the
      stock: 100 - 10 + 12 + 5 - 30 - 20 = 57 = 90 - 33. Of liquid assets of 200, 190 were valued.
    model: rec_lcr
    given:
      - input: ref('stg_buckets')
        rows:
          - {statement: lcr, ends_on: 2026-10-30}
      - input: ref('slot_liquidity')
        rows:
          - {is_contractual: true, currency: USD, falls_on: 2026-10-01, amount: 5}
          - {is_contractual: true, currency: INR, falls_on: 2026-10-31, amount: 30}
          - {is_contractual: true, currency: INR, falls_on: 2026-10-30, side: inflow, liquidity: hqla, amount: 20}
      - input: ref('ladder_totals')
        rows:
          - {statement: sls, basis: reported, currency: INR, mismatch: 100}
      - input: ref('slot_own_dates')
        rows:
          - {piece_id: 1, currency: INR, is_left_out: false, amount: 12}
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, currency: INR, piece_id: 1, amount: 10}
      - input: ref('lcr_cells')
        rows:
          - {bucket: unweighted, line: total_inflows, amount: 90}
          - {bucket: unweighted, line: total_outflows, amount: 33}
      - input: ref('stg_cohorts')
        rows:
          - {origin: contracts, hqla_haircut: 0, ledger_amount: 200}
      - input: ref('lcr_holdings')
        rows:
          - {ledger_amount: 190}
    expect:
      rows:
        - {expected: 57, difference: 0}
        - {expected: 200, difference: -10}
