models:
  - name: disclosure_concentrations
    description: >-
      The funding behind tables (i) to (iv): one row per line and contract for the significant and the largest lenders,
      and one per account for the significant instruments.

unit_tests:
  - name: a_lenders_deposits_and_loans_are_significant_together
    description: >-
      Liabilities are 1,000, so above 10 is significant. A has 6 and 5, and B has exactly 10. Bonds come to 15, and
      deposits to 6.
    model: disclosure_concentrations
    given:
      - input: ref('disclosure_funding')
        rows:
          - {lender: a, is_deposit: true, head: term_deposit, amount: 6}
          - {lender: a, is_deposit: false, head: bond, amount: 5}
          - {lender: b, is_deposit: false, head: bond, amount: 10}
      - input: ref('stg_balance_sheet')
        rows:
          - {assets: 1200, equity: 200}
      - input: ref('stg_run')
        rows:
          - {significant_pct: 1}
    expect:
      rows:
        - {line: significant_counterparties, amount: 6}
        - {line: significant_counterparties, amount: 5}
        - {line: top_20_deposits, amount: 6}
        - {line: top_10_borrowings, amount: 5}
        - {line: top_10_borrowings, amount: 10}
        - {line: instrument_bond, amount: 15}
