models:
  - name: alco_transfer_pricing
    description: The margin split at the transfer rate, one row per product and side.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: product
        data_type: varchar
        description: The product in the extract, or else the head.
      - name: side
        data_type: varchar
        description: "`inflow` for an asset, and `outflow` for a liability."
      - name: balance
        data_type: decimal(18, 2)
        description: Its principal, in rupees.
      - name: yearly_interest
        data_type: decimal(18, 2)
        description: A year's interest at its own rates, in rupees.
      - name: transfer_interest
        data_type: decimal(18, 2)
        description: A year's interest at the transfer rates, in rupees. Null without a funding curve.
      - name: spread
        data_type: decimal(18, 2)
        description: What an asset earns above the transfer rate, or a liability saves below it, in rupees a year.
      - name: premium_pct
        data_type: decimal(9, 4)
        description: An asset's risk premium over the benchmark lending rate, in per cent.
    data_tests:
      - grain:
          name: alco_transfer_pricing_grain
          arguments: {columns: [product, side]}

unit_tests:
  - name: each_side_earns_its_spread
    description: Loans earn 120 against a transfer price of 100. Borrowings cost 56 against 64, and take no premium.
    model: alco_transfer_pricing
    given:
      - input: ref('alco_cohort_values')
        rows:
          - {side: inflow, principal: 1000, yearly_interest: 120, transfer_interest: 100, product: gold,
             bears_interest: true}
          - {side: outflow, principal: 800, yearly_interest: 56, transfer_interest: 64, product: gold,
             bears_interest: true}
      - input: ref('stg_risk_premiums')
        rows:
          - {product: gold, premium_pct: 1.5}
    expect:
      rows:
        - {side: inflow, spread: 20, premium_pct: 1.5}
        - {side: outflow, spread: 8, premium_pct: null}
