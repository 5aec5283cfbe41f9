models:
  - name: disclosure_ratios
    description: The figures of tables (i) to (v), one row per line and column (`bucket`).

unit_tests:
  - name: only_deposits_are_a_share_of_deposits
    description: >-
      One lender has a deposit of 30 and a loan of 170. That is 20% of liabilities of 1,000, and the deposit is 25% of
      120. With no paper, its line is zero.
    model: disclosure_ratios
    given:
      - input: ref('disclosure_items')
        rows:
          - {is_deposit: true, amount: 30, line: significant_counterparties, bucket: amount, lender: a}
          - {is_deposit: false, amount: 170, line: significant_counterparties, bucket: amount, lender: a}
      - input: ref('disclosure_funding')
        rows:
          - {is_deposit: true, is_public_funds: true, amount: 120}
      - input: ref('stg_companion_lines')
        rows:
          - {statement: disclosure, line: commercial_papers}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 1200, equity: 200}
    expect:
      rows:
        - {line: significant_counterparties, bucket: count, amount: 1}
        - {line: significant_counterparties, bucket: amount, amount: 200}
        - {line: significant_counterparties, bucket: pct_of_deposits, amount: 25}
        - {line: significant_counterparties, bucket: pct_of_liabilities, amount: 20}
        - {line: commercial_papers, bucket: amount, amount: 0}
        - {line: commercial_papers, bucket: pct_of_public_funds, amount: 0}
        - {line: commercial_papers, bucket: pct_of_liabilities, amount: 0}
        - {line: commercial_papers, bucket: pct_of_assets, amount: 0}
