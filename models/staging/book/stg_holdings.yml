models:
  - name: stg_holdings
    description: >-
      One row per position, with its head, and the lender's own share of its amounts in the currency of its statement.
      `ledger_amount` is what the ledger should hold for it, in rupees.

unit_tests:
  - name: a_co_lent_dollar_loan
    description: A fifth of 100 dollars at 88.25 is 1,765 rupees.
    model: stg_holdings
    given:
      - input: ref('stg_run')
        rows:
          - {has_currency_statements: false}
      - input: source('extracts', 'positions')
        rows:
          - {id: a, gl_code: g, principal: 100, currency: USD, share_pct: 20}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: g, head: term_loan}
      - input: ref('stg_swapped_legs')
        rows: []
      - input: ref('stg_heads')
        rows:
          - {head: term_loan}
      - input: source('extracts', 'fx_rates')
        rows:
          - {currency: USD, rate: 88.25}
    expect:
      rows:
        - {currency: INR, principal: 1765, ledger_amount: 1765}
