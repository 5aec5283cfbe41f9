include: {common: 1, committee: 1, plan: 1, market-funding: 1}
portfolios:
  - {account: Gold loans, head: short_term_loan, prefix: GL, count: 3000, rupees: [30000, 700000], rate: [12, 22], months: [6, 9, 12], arrears_pct: 5}
  - {account: Vehicle loans, head: term_loan, prefix: VL, count: 1500, rupees: [250000, 2000000], rate: [11, 17], months: [36, 48, 60], repayment: emi, frequency: 1M, arrears_pct: 11}
  - {account: Housing loans, head: term_loan, prefix: HL, count: 700, rupees: [900000, 5000000], rate: [9.5, 12.5], months: [120, 180, 240], repayment: emi, frequency: 1M, floating_pct: 80, arrears_pct: 6}
  - {account: Public deposits, head: term_deposit, prefix: PD, count: 500, rupees: [50000, 1200000], rate: [7.5, 8.75], months: [12, 24, 36], frequency: 3M, floating_pct: 5, terms: {counterparty_type: retail, secured: false}}
contracts:
  - {account: Cash credit from banks, head: working_capital_borrowing, id: CC-1, principal: 9, rate: 9.4, rate_type: floating, next_reset_date: 1m, secured: true, counterparty: Example Bank C, counterparty_type: bank}
  - {account: Approved securities, head: government_security, id: GS-2034, principal: 6, carrying_amount: 6.05, market_value: 6.11, rate: 7.1, frequency: 6M, day_count: 30/360, maturity_date: 2034-04-08, statutory: 45ib}
balances:
  - {account: Swap adjustment, head: swap_adjustment, amount: 0.1}
files:
  requirements:
    - {statutory: 45ib, amount: 2.8}
settings: |
  lock_in: 3m

  assumptions:
    sls:
      sundry_creditor: {14d: 40, 3m: 60}
      other_provision: {1y: 10, over_5y: 90}

  behaviour:
    - {head: guarantee, profile: {3m: 2, 1y: 3}, recovery: {pct: 60, after: 1y}, approval: ALCO/2026/04}
    - {head: letter_of_credit, profile: {3m: 5}, approval: ALCO/2026/04}
    - {head: undrawn_limit, profile: {1m: 10, 6m: 20}, approval: ALCO/2026/04}
    - {product: Housing loans, prepayment_pct: 8, approval: ALCO/2026/07}

  limits:
    - {statement: sls, buckets: [2m, 3m, 6m, 1y], cumulative: true, limit_pct: 10, warning_pct: 8, approval: Board/2026/02}
    - {statement: irs, against: assets, cumulative: true, limit_pct: 15, warning_pct: 12, approval: Board/2026/02}
