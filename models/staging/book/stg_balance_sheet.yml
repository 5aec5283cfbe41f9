models:
  - name: stg_balance_sheet
    description: >-
      One row: the totals that a board's limit may be measured against.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: assets
        data_type: decimal(38, 2)
        description: Rupees in all accounts on the asset side, before provisions.
      - name: earning_assets
        data_type: decimal(38, 2)
        description: Rupees in the accounts whose head earns interest.
      - name: equity
        data_type: decimal(38, 2)
        description: Rupees of capital, reserves and the year's profit, credits positive.

unit_tests:
  - name: assets_earning_assets_and_equity
    description: Loans of 900 and cash of 100 are assets of 1,000, of which 900 earn. Reserves of 250 are the equity.
    model: stg_balance_sheet
    given:
      - input: ref('stg_accounts')
        rows:
          - {head: term_loan, side: inflow, balance: 900}
          - {head: cash, side: inflow, balance: 100}
          - {head: reserves, side: outflow, balance: -250}
          - {head: bond, side: outflow, balance: -750}
      - input: ref('stg_heads')
        rows:
          - {head: term_loan, traits: needs_dates earning}
          - {head: cash}
          - {head: reserves, traits: equity}
          - {head: bond, traits: needs_dates}
    expect:
      rows:
        - {assets: 1000, earning_assets: 900, equity: 250}
