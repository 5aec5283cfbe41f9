include: {common: 1, committee: 1, plan: 1, rate-derivatives: 1}
settings: |

  assumptions:
    sls:
      cash_credit: {28d: 10, 3m: 10, 3y: 80}

  behaviour:
    - {head: guarantee, profile: {3m: 2, 1y: 3}, recovery: {pct: 60, after: 1y}, approval: ALCO/2026/04}
    - {head: letter_of_credit, profile: {3m: 5}, approval: ALCO/2026/04}
    - {head: undrawn_limit, profile: {28d: 10, 6m: 20}, approval: ALCO/2026/04}
    - {head: term_deposit, up_to: 1500000, rollover: {pct: 60, after: 1y}, approval: ALCO/2026/07}

  limits:
    - {statement: irs, against: assets, cumulative: true, limit_pct: 25, warning_pct: 20, approval: Board/2026/02}
portfolios:
  - {account: Gold loans, head: short_term_loan, prefix: GL, count: 1500, rupees: [30000, 400000], rate: [9, 11], months: [6, 12], arrears_pct: 5}
  - {account: Term loans, head: term_loan, prefix: TL, count: 1800, rupees: [200000, 4000000], rate: [9, 13], months: [60, 84, 180], repayment: emi, frequency: 1M, floating_pct: 40, arrears_pct: 10}
  - {account: Term deposits, head: term_deposit, prefix: TD, count: 2250, rupees: [40000, 2500000], rate: [6.25, 7.75], months: [6, 12, 24, 60], repayment: cumulative}
contracts:
  - {account: SLR securities, head: government_security, id: GS-2028, principal: 30, rate: 7.06, frequency: 6M, day_count: 30/360, maturity_date: 2028-04-10, statutory: slr}
  - {account: SLR securities, head: government_security, id: GS-2034, principal: 38, carrying_amount: 38.3, rate: 7.1, frequency: 6M, day_count: 30/360, maturity_date: 2034-04-08, statutory: slr}
  - {account: Call borrowings, head: call_borrowing, id: CALL-B, principal: 1, rate: 5.7, maturity_date: 2d}
  - {account: Term borrowings from banks, head: term_borrowing, id: IB-1, principal: 3, rate: 7.2, frequency: 1M, maturity_date: 10m}
  - {account: Subordinated bonds, head: subordinated_debt, id: LTSB-1, principal: 4, rate: 9.5, frequency: 1Y, maturity_date: 2034-03-25}
  - {head: credit_line_available, id: EXPORT-REFINANCE, principal: 0.4, line: export_refinance}
  - {head: fx_pay, id: FWD-INR, principal: 0.89, maturity_date: 2m}
  - {head: fx_receive, id: FWD-USD, currency: USD, principal: 0.01, maturity_date: 2m}
  - {head: fx_pay, id: FWD-2-USD, currency: USD, principal: 0.005, maturity_date: 4m}
  - {head: fx_receive, id: FWD-2-INR, principal: 0.45, maturity_date: 4m}
balances:
  - {account: Balance with RBI, head: rbi_balance, amount: 12, statutory: crr}
  - {account: Cash credits and overdrafts, head: cash_credit, amount: 48}
  - {account: Savings deposits, head: savings_deposit, amount: 96}
  - {account: Current deposits, head: current_deposit, amount: 31}
  - {account: Pay orders issued, head: bills_payable, amount: 1.1}
  # Inter-office accounts are shown net, on one side. Naming the line fills the other.
  - {account: Inter-branch credits, head: branch_adjustment, amount: 0.3}
  - {account: Inter-branch items in clearing, head: other_asset, amount: 0.1, line: branch_debits}
  - {account: Stamps and stationery, head: other_asset, amount: 0.05, line: other_inflows}
  - {account: Dividend payable, head: other_liability, amount: 0.2, line: other_outflows}
files:
  fx_rates:
    - {currency: USD, rate: 88.25}
  requirements:
    - {statutory: crr, amount: 9.5}
    - {statutory: slr, amount: 57}
