models:
  - name: stg_holdings
    description: >-
      One row per contract, under its head, with the lender's own share of its amounts in the currency of its statement.
      The first of the three steps to stg_positions, which describes the columns.

unit_tests:
  - name: a_co_lent_dollar_loan_and_what_is_past_its_date
    description: >-
      A fifth of 100 dollars at 88.25 is 1,765 rupees, and of the 10 overdue 176.50. The provision of 2 dollars is the
      lender's own already, so it is 176.50 too. A leg that fell due pays 50 + 3 on day 1, and a line lapses.
    model: stg_holdings
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30, has_currency_statements: false}
      - input: source('extracts', 'positions')
        rows:
          - {id: loan, gl_code: g, principal: 100, overdue_principal: 10, provision: 2, currency: USD, share_pct: 20}
          - {id: leg, head: fx_pay, principal: 50, overdue_interest: 3, maturity_date: 2026-09-29}
          - {id: line, head: credit_line_given, principal: 70, maturity_date: 2026-09-30}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: g, head: term_loan}
      - input: ref('stg_swapped_legs')
        rows: []
      - input: ref('stg_heads')
        rows:
          - {head: term_loan, family: advances}
          - {head: fx_pay, family: off_balance_sheet}
          - {head: credit_line_given, family: off_balance_sheet}
      - input: source('extracts', 'fx_rates')
        rows:
          - {currency: USD, rate: 88.25}
    expect:
      format: csv
      rows: |
        id,currency,principal,ledger_amount,overdue_principal,provision,maturity_date,maturity_amount
        loan,INR,1765,1765,176.50,176.50,,
        leg,INR,50,50,,,2026-10-01,53
        line,INR,0,0,,,2026-10-01,
