models:
  - name: alco_asset_metrics
    description: The trading book, and what the lender could still pledge or draw. One row per metric.

unit_tests:
  - name: the_trading_book_and_what_is_free
    description: >-
      A bond bought for 100, 10 days ago, is worth 75, which is 7.5% of the assets. Free are that 100, 300 of a loan of
      500, and 40 in the ledger. A line of 2 dollars at 80 is undrawn.
    model: alco_asset_metrics
    given:
      - input: ref('stg_positions')
        rows:
          - {family: investments, sold_on: 2026-10-05, start_date: 2026-09-20, carrying_amount: 100, market_value: 75,
             asset_class: standard, rupees_per_unit: 1, as_of: 2026-09-30}
          - {family: advances, carrying_amount: 500, encumbered: 200, asset_class: standard, rupees_per_unit: 1,
             as_of: 2026-09-30}
          - {family: investments, carrying_amount: 60, statutory: slr, asset_class: standard, rupees_per_unit: 1,
             as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {origin: ledger, family: advances, principal: 40}
          - {origin: contracts, head: credit_line_available, principal: 2, rupees_per_unit: 80}
      - input: ref('alco_rate_risk')
        rows:
          - {is_trading: true, amount: 75, rupee_duration: 150}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 1000}
    expect:
      rows:
        - {metric: trading_book, value: 75}
        - {metric: trading_book_pct, value: 7.5}
        - {metric: trading_book_duration, value: 2}
        - {metric: trading_book_longest_holding, value: 10}
        - {metric: trading_book_worst_loss_pct, value: 25}
        - {metric: unencumbered_assets, value: 440}
        - {metric: undrawn_lines, value: 160}
