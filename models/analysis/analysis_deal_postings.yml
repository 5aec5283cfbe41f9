models:
  - name: analysis_deal_postings
    description: >-
      What the deals of `what-if` add to the ledger, debits positive. One row per head, and one for the cash that
      settles them.

unit_tests:
  - name: deals_settle_in_the_largest_free_account
    description: >-
      A borrowing of 10 dollars at 80, paper sold for 98 and half of a loan of 600 bring in 800 + 98 - 300. The larger
      accounts have contracts, a pool or a requirement. A guarantee posts nothing.
    model: analysis_deal_postings
    given:
      - input: ref('stg_deals')
        rows:
          - {gl_code: new borrowings, head: term_borrowing, principal: 10, currency: USD, fx_rate: 80}
          - {gl_code: new paper, head: commercial_paper, principal: 100, carrying_amount: 98}
          - {gl_code: new loans, head: term_loan, principal: 600, share_pct: 50}
          - {head: guarantee, principal: 70}
      - input: ref('stg_heads')
        rows:
          - {head: term_borrowing, side: outflow}
          - {head: commercial_paper, side: outflow}
          - {head: term_loan, side: inflow}
          - {head: guarantee, side: outflow}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: a, pool: account a, balance: 1, head: cash}
          - {gl_code: b, pool: account b, balance: 2, head: cash}
          - {gl_code: c, pool: account c, balance: 3, head: cash}
          - {gl_code: d, pool: pool tills, balance: 4, head: cash}
          - {gl_code: e, pool: account e, balance: 5, statutory: crr, head: cash}
      - input: ref('stg_trial_balance')
        rows:
          - {gl_code: a}
          - {gl_code: b}
          - {gl_code: c}
          - {gl_code: d}
          - {gl_code: e}
      - input: ref('stg_stated_positions')
        rows:
          - {gl_code: c}
    expect:
      rows:
        - {gl_code: new borrowings, balance: -800}
        - {gl_code: new paper, balance: -98}
        - {gl_code: new loans, balance: 300}
        - {gl_code: b, balance: 598}
