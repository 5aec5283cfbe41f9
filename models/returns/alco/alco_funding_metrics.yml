models:
  - name: alco_funding_metrics
    description: The funding ratios and the market's indicators, one row per metric.
    data_tests:
      - grain:
          name: alco_funding_metrics_grain
          arguments: {columns: [metric]}

unit_tests:
  - name: funding_is_measured_by_term_and_lender
    description: Of 1,000, 600 is long. Since 1 April 400 of that was raised, 100 as debentures. B has lent 300 and 400.
    model: alco_funding_metrics
    given:
      - input: ref('disclosure_funding')
        rows:
          - {head: bond, lender: a, is_long: true, start_date: 2026-04-01, amount: 100, is_deposit: false}
          - {head: bond, lender: a, is_long: true, start_date: 2026-03-31, amount: 200, is_deposit: false}
          - {head: term_borrowing, lender: b, is_long: true, start_date: 2026-06-01, amount: 300, is_deposit: false}
          - {head: commercial_paper, lender: b, is_long: false, start_date: 2026-09-01, amount: 400, is_deposit: false}
      - input: ref('stg_indicators')
        rows:
          - {indicator: price_to_book, value: 1.5}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {metric: long_term_resources_pct, value: 60}
        - {metric: new_long_borrowings_as_debentures_pct, value: 25}
        - {metric: largest_lender_pct, value: 70}
        - {metric: price_to_book, value: 1.5}
