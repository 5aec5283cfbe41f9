include: {committee: 1, common: 100, market-funding: 100, rate-derivatives: 100}
settings: |
  entity: Example Development Bank of India
  lock_in: 12m

  assumptions:
    sls:
      sundry_creditor: {14d: 40, 3m: 60}

  behaviour:
    - {head: guarantee, profile: {3m: 2, 1y: 3}, recovery: {pct: 60, after: 1y}, approval: ALCO/2026/04}
    - {head: letter_of_credit, profile: {3m: 5}, approval: ALCO/2026/04}
    - {head: undrawn_limit, profile: {28d: 10, 6m: 20}, approval: ALCO/2026/04}
    - {head: underwriting, profile: {3m: 25}, approval: ALCO/2026/04}
    - {head: bond, option_exercise_pct: 70, approval: ALCO/2026/07}

  limits:
    - {statement: sls, up_to: 1y, cumulative: true, limit_pct: 20, warning_pct: 15, approval: Board/2026/02}
    - {statement: irs, against: assets, limit_pct: 15, approval: Board/2026/02}
portfolios:
  - {account: Project loans, head: term_loan, prefix: PL, count: 600, rupees: [80000000, 1500000000], rate: [8.5, 11], months: [84, 120, 180], repayment: emi, frequency: 1M, floating_pct: 50, arrears_pct: 5}
  - {account: Short-term loans, head: short_term_loan, prefix: ST, count: 400, rupees: [50000000, 600000000], rate: [7.5, 9.5], months: [3, 6, 12], arrears_pct: 2}
  - {account: Public deposits, head: term_deposit, prefix: PD, count: 1000, rupees: [1000000, 50000000], rate: [6.5, 7.5], months: [12, 36, 60], frequency: 3M, floating_pct: 10}
contracts:
  - {account: Loans from government, head: official_borrowing, id: GOI-1, principal: 900, rate: 6.5, repayment: equal_principal, frequency: 1Y, maturity_date: 2041-03-31}
  - {head: underwriting, id: UW-1, principal: 200}
  # Dollars lent back to back, in crores of dollars.
  - {account: Dollar bonds, head: bond, id: USD-BOND, currency: USD, principal: 20, rate: 5.25, frequency: 6M, day_count: 30/360, maturity_date: 2031-01-15}
  - {account: Dollar loans taken, head: term_borrowing, id: USD-TL, currency: USD, principal: 8, rate: 5.1, rate_type: floating, next_reset_date: 2m, repayment: equal_principal, frequency: 6M, day_count: ACT/360, maturity_date: 2032-11-30}
  - {account: Dollar creditors, head: sundry_creditor, id: USD-CR, currency: USD, principal: 0.05, maturity_date: 10d}
  - {account: Dollar loans made, head: term_loan, id: USD-LOAN-1, currency: USD, principal: 24, rate: 6.6, rate_type: floating, next_reset_date: 3m, repayment: equal_principal, frequency: 3M, day_count: ACT/360, maturity_date: 2032-12-31}
  - {account: Dollar loans made, head: term_loan, id: USD-LOAN-2, currency: USD, principal: 0.6, rate: 7, repayment: equal_principal, frequency: 6M, maturity_date: 2031-06-30, asset_class: substandard, provision: 0.15}
  - {account: Dollar investments, head: government_security, id: USD-BILL, currency: USD, principal: 1.5, maturity_date: 4m}
  - {account: Nostro accounts, head: bank_current_account, id: USD-NOSTRO, currency: USD, principal: 1.2}
  - {account: Dollars parked with RBI, head: rbi_balance, id: USD-RBI, currency: USD, principal: 0.5}
  - {account: Dollar receivables, head: other_asset, id: USD-REC, currency: USD, principal: 0.1, maturity_date: 2m}
  - {head: event_inflow, id: USD-CLAIM, currency: USD, principal: 0.02, maturity_date: 3m}
  - {account: Dollar remittances, head: remittance_in_transit, id: USD-RIT, currency: USD, principal: 0.03}
  # A borrowing swapped into rupees, and a forward.
  - {account: Yen loans swapped into rupees, head: term_borrowing, id: JPY-TL, currency: JPY, statement_currency: INR, principal: 900, rate: 7.4, frequency: 6M, maturity_date: 2030-08-20}
  - {head: fx_pay, id: FWD-INR, principal: 88.9, maturity_date: 3m}
  - {head: fx_receive, id: FWD-USD, currency: USD, principal: 1, maturity_date: 3m}
  - {head: swap_pay, id: USD-IRS-PAY, currency: USD, principal: 10, rate: 4.2, rate_type: floating, next_reset_date: 3m, frequency: 3M, maturity_date: 2031-01-15}
  - {head: swap_receive, id: USD-IRS-RECEIVE, currency: USD, principal: 10, rate: 4, frequency: 6M, maturity_date: 2031-01-15}
  - {head: swap_pay, id: USD-FRA-PAY, currency: USD, instrument: fra, principal: 2, maturity_date: 9m}
  - {head: swap_receive, id: USD-FRA-RECEIVE, currency: USD, instrument: fra, principal: 2, maturity_date: 2m}
  - {head: swap_pay, id: USD-FUT-PAY, currency: USD, instrument: future, principal: 1, maturity_date: 2m}
  - {head: swap_receive, id: USD-FUT-RECEIVE, currency: USD, instrument: future, principal: 1, maturity_date: 5m}
  - {head: swap_pay, id: USD-CAP-PAY, currency: USD, instrument: option, principal: 1, maturity_date: 2y}
  - {head: swap_receive, id: USD-CAP-RECEIVE, currency: USD, instrument: option, principal: 1, maturity_date: 5m}
  - {head: swap_pay, id: USD-FWD-PAY, currency: USD, instrument: other, principal: 1, maturity_date: 10m}
  - {head: swap_receive, id: USD-FWD-RECEIVE, currency: USD, instrument: other, principal: 1, maturity_date: 4y}
balances:
  - {account: Balance with RBI, head: rbi_balance, amount: 150}
  - {account: Subsidiaries, head: subsidiary, amount: 300}
  - {account: Swap adjustment, head: swap_adjustment, amount: 12}
  - {account: Promotional funds, head: other_asset, amount: 20, line: other_inflows}
files:
  footnotes:
    - {statement: sls, currency: USD, text: Interest due in the second fortnight will be paid from the nostro balance.}
  fx_rates:
    - {currency: USD, rate: 88.25}
    - {currency: JPY, rate: 0.5875}
