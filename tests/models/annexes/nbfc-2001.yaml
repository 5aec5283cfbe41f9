# RBI's NBFC ALM guidelines of 27 June 2001. test_annexes.py explains the notation.
annexes: {sls: Appendix I, irs: Appendix II}
apart:
  files: {requirements: [{statutory: 45ib, amount: 200}]}
cases:
  # Own funds
  - row: Equity capital
    ledger: {equity_capital: 100}
    sls: [A.1(a), {over_5y: -100}]
    irs: [Liabilities 1, {non_sensitive: -100}]
  - row: Perpetual preference shares
    ledger: {perpetual_preference: 100}
    sls: [A.1(a), {over_5y: -100}]
    irs: [Liabilities 1, {non_sensitive: -100}]
  - row: Reserves
    ledger: {reserves: 100}
    sls: [A.1(a), {over_5y: -100}]
    irs: [Liabilities 1, {non_sensitive: -100}]
  - row: The year's surplus
    ledger: {profit_and_loss: 100}
    sls: [A.1(a), {over_5y: -100}]
    irs: [Liabilities 1, {non_sensitive: -100}]
  - row: Redeemable preference shares issued
    contract: {head: redeemable_preference, principal: 100, maturity_date: 2030-09-30}
    sls: [A.1(b), {5y: -100}]
    irs: [Liabilities 1, {non_sensitive: -100}]
  - row: Grant with no end-use
    ledger: {grant: 100}
    sls: [A.2, {over_5y: -100}]
    irs: [Liabilities 2, {non_sensitive: -100}]
  - row: Grant to be spent by a date
    contract: {head: grant, principal: 100, maturity_date: 2027-02-15}
    sls: [A.2, {6m: -100}]
    irs: [Liabilities 2, {non_sensitive: -100}]

  # Funding
  - row: Plain bond with yearly coupons
    contract: {head: bond, principal: 1000, rate: 10, frequency: 1Y, maturity_date: 2028-09-30}
    sls: [A.3(a); A.6(d), {1y: -100, 3y: -1100}]
    irs: [Liabilities 3(b), {3y: -1000}]
  - row: Floating-rate bond
    contract: {head: bond, principal: 100, rate_type: floating, next_reset_date: 2026-12-15, maturity_date: 2030-09-30}
    sls: [A.3(a), {5y: -100}]
    irs: [Liabilities 3(a), {3m: -100}]
  - row: Bond with a put
    contract: {head: bond, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    sls: [A.3(b), {1y: -100}]
    irs: [Liabilities 3(c), {1y: -100}]
  - row: Zero-coupon bond, at face value
    contract: {head: bond, principal: 100, carrying_amount: 80, maturity_date: 2028-09-30}
    sls: [A.3(b), {3y: -100}]
    irs: [Liabilities 3(b), {3y: -100}]
  - row: Non-convertible debenture
    contract: {head: debenture, principal: 100, maturity_date: 2030-09-30}
    sls: [A.3(a), {5y: -100}]
    irs: [Liabilities 3(b), {5y: -100}]
  - row: Convertible debenture with a put
    contract: {head: convertible_debenture, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    sls: [A.3(b), {1y: -100}]
    irs: [Liabilities 3(c), {1y: -100}]
  - row: Perpetual debt with no contract
    ledger: {perpetual_debt: 100}
    sls: [A.3(a), {over_5y: -100}]
    irs: [Liabilities 3(b), {over_5y: -100}]
  - row: Perpetual debt with a call
    contract: {head: perpetual_debt, principal: 100, option_date: 2030-09-30}
    sls: [A.3(b), {5y: -100}]
    irs: [Liabilities 3(c), {5y: -100}]
  - row: Perpetual debt with a reset
    contract: {head: perpetual_debt, principal: 100, rate_type: floating, next_reset_date: 2027-02-15}
    sls: [A.3(a), {over_5y: -100}]
    irs: [Liabilities 3(a), {6m: -100}]
  - row: Subordinated debt
    contract: {head: subordinated_debt, principal: 100, maturity_date: 2032-09-30}
    sls: [A.3(a), {over_5y: -100}]
    irs: [Liabilities 3(b), {over_5y: -100}]
  - row: Fixed-rate note
    contract: {head: fixed_rate_note, principal: 100, maturity_date: 2030-09-30}
    sls: [A.3(c), {5y: -100}]
    irs: [Liabilities 3(b), {5y: -100}]
  - row: Public deposit that cannot be withdrawn early
    contract: {head: term_deposit, principal: 100, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [Liabilities 4(a)(i), {3y: -100}]
  - row: Public deposit still locked in
    contract: {head: term_deposit, principal: 100, withdrawable_from: 2026-11-15, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [Liabilities 4(a)(i), {2m: -100}]
  - row: Public deposit past its lock-in
    contract: {head: term_deposit, principal: 100, withdrawable_from: 2026-06-30, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [Liabilities 4(a)(i), {1m: -100}]
  - row: Floating-rate public deposit
    contract: {head: term_deposit, principal: 100, rate_type: floating, next_reset_date: 2027-02-15,
               maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [Liabilities 4(a)(ii), {6m: -100}]
  - row: Inter-corporate deposit taken
    contract: {head: inter_corporate_deposit, principal: 100, maturity_date: 2026-11-15}
    sls: [A.4(b), {2m: -100}]
    irs: [Liabilities 4(b), {2m: -100}]
  - row: Certificate of deposit issued
    contract: {head: certificate_of_deposit, principal: 100, maturity_date: 2026-10-12}
    sls: [A.4(c), {1m: -100}]
    irs: [Liabilities 4(a)(i), {1m: -100}]
  - row: Term money
    contract: {head: term_borrowing, principal: 100, maturity_date: 2027-06-30}
    sls: [A.5(a), {1y: -100}]
    irs: [Liabilities 5(a), {1y: -100}]
  - row: Fixed-rate loan from the government
    contract: {head: official_borrowing, principal: 100, maturity_date: 2030-09-30}
    sls: [A.5(b), {5y: -100}]
    irs: [Liabilities 5(b)(i), {5y: -100}]
  - row: Floating-rate refinance
    contract: {head: refinance, principal: 100, rate_type: floating, next_reset_date: 2026-10-20,
               maturity_date: 2030-09-30}
    sls: [A.5(b), {5y: -100}]
    irs: [Liabilities 5(b)(ii), {1m: -100}]
  - row: Cash credit from a bank
    ledger: {working_capital_borrowing: 100}
    sls: [A.5(c), {1y: -100}]
    irs: [Liabilities 5(b); Appendix I A.5(c), {1y: -100}]
  - row: Floating-rate working capital loan
    contract: {head: working_capital_borrowing, principal: 100, rate_type: floating, next_reset_date: 2026-10-20,
               maturity_date: 2026-12-15}
    sls: [A.5(c), {1y: -100}]
    irs: [Liabilities 5(b)(ii), {1m: -100}]
  - row: Repo
    contract: {head: repo, principal: 100, maturity_date: 2026-10-05}
    sls: [Paragraph 7.7, {1m: -100}]
    irs: [Liabilities 7, {1m: -100}]
  - row: Bills rediscounted, to be repaid
    contract: {head: rediscount_payable, principal: 100, maturity_date: 2026-11-15}
    sls: [Paragraph 7.7, {2m: -100}, out 8.d]
    irs: [Liabilities 7, {2m: -100}]
  - row: Forex swap, the leg paid
    contract: {head: fx_pay, principal: 100, maturity_date: 2026-12-15}
    sls: [Paragraph 7.7, {3m: -100}, out 8.d]
    irs: [Liabilities 7, {3m: -100}]

  # Current liabilities and provisions
  - row: Creditor with a due date
    contract: {head: sundry_creditor, principal: 100, maturity_date: 2026-10-20}
    sls: [A.6(a), {1m: -100}]
    irs: [Liabilities 6(a), {non_sensitive: -100}]
  - row: Creditors by their past trend
    ledger: {sundry_creditor: 100}
    estimate: {profile: {14d: 40, 3m: 60}}
    sls: [A.6(a), {1m: -40, 3m: -60}]
    irs: [Liabilities 6(a), {non_sensitive: -100}]
  - row: Expenses to be paid next month
    contract: {head: expense_payable, principal: 100, maturity_date: 2026-11-15}
    sls: [A.6(b), {2m: -100}]
    irs: [Liabilities 6(b), {non_sensitive: -100}]
  - row: Swap adjustment account
    ledger: {swap_adjustment: 100}
    irs: [Liabilities 6(c), {non_sensitive: -100}]
  - row: Income received in advance
    ledger: {advance_income: 100}
    sls: [A.6(c), {over_5y: -100}, out 7.c]
    irs: [Liabilities 6(d), {non_sensitive: -100}]
  - row: Accrued interest payable, which the projected coupons already hold
    ledger: {accrued_interest_payable: 10}
    sls: [A.6(d), {}]
    irs: [Liabilities 6(e), {non_sensitive: -10}]
  - row: Loan provisions that belong to no contract
    ledger: {loan_provision: 100}
    apart: true
    sls: [A.6(e), {over_5y: -100}, out 7.e]
    irs: [Liabilities 6(f), {non_sensitive: -100}]
  - row: Provision held against one security
    contract: {head: corporate_bond, principal: 100, provision: 10, maturity_date: 2028-09-30}
    sls: [A.6(f), {3y: 90}, in 4]
    irs: [Assets 4(a), {3y: 90}]
  - row: Investment provision not held by security
    ledger: {investment_provision: 100}
    apart: true
    sls: [A.6(f), {over_5y: -100}, out 7.e]
    irs: [Liabilities 6(f), {non_sensitive: -100}]
  - row: Provision for tax, by its payment date
    contract: {head: other_provision, principal: 100, maturity_date: 2026-12-15}
    sls: [A.6(g), {3m: -100}, out 7.e]
    irs: [Liabilities 6(f), {non_sensitive: -100}]

  # Money and investments
  - row: Cash
    ledger: {cash: 100}
    sls: [B.1, {1m: 100}, in 1]
    irs: [Assets 1, {non_sensitive: 100}]
  - row: Remittance in transit
    ledger: {remittance_in_transit: 100}
    sls: [B.2, {1m: 100}, in 2]
    irs: [Assets 2, {non_sensitive: 100}]
  - row: Current account with a minimum balance
    contract: {head: bank_current_account, principal: 100, minimum_balance: 30}
    sls: [B.3(a), {1m: 70, 1y: 30}, in 3.a]
    irs: [Assets 3(a), {non_sensitive: 100}]
  - row: Deposit with a bank
    contract: {head: bank_deposit, principal: 100, maturity_date: 2027-02-15}
    sls: [B.3(b), {6m: 100}, in 3.b]
    irs: [Assets 3(b), {6m: 100}]
  - row: Money at short notice
    contract: {head: call_money, principal: 100, maturity_date: 2026-10-12}
    sls: [B.3(b), {1m: 100}, in 3.c]
    irs: [Assets 3(b), {1m: 100}]
  - row: Mandatory security, left at its maturity
    contract: {head: government_security, principal: 100, statutory: 45ib, maturity_date: 2030-09-30}
    apart: true
    sls: [B.4(a), {5y: 100}, in 4]
    irs: [Assets 4(a), {5y: 100}]
  - row: Mandatory security, placed where the lender chooses
    contract: {head: government_security, principal: 100, statutory: 45ib, maturity_date: 2030-09-30}
    estimate: {profile: {1y: 100}}
    apart: true
    sls: [B.4(a), {1y: 100}, in 4]
    irs: [Assets 4(a), {5y: 100}]
  - row: Listed bond, at market value when it can be sold
    contract: {head: corporate_bond, principal: 100, listed: true, market_value: 98, defeasance_days: 45,
               maturity_date: 2030-09-30}
    sls: [B.4(b), {2m: 98}, in 4]
  - row: Listed bond, repricing at maturity whatever its defeasance
    contract: {head: corporate_bond, principal: 100, listed: true, defeasance_days: 10, maturity_date: 2030-09-30}
    sls: [B.4(b), {1m: 100}]
    irs: [Assets 4(a), {5y: 100}]
  - row: Listed bond with no time to sell given (RBI expects one), at market value on maturity
    contract: {head: corporate_bond, principal: 100, listed: true, market_value: 98, maturity_date: 2030-09-30}
    sls: [Paragraph 7.7, {5y: 98}, in 4]
  - row: Unlisted shares
    ledger: {unlisted_equity: 100}
    sls: [B.4(c), {over_5y: 100}, in 4]
    irs: [Assets 4(c), {non_sensitive: 100}]
  - row: Unlisted bond with a term
    contract: {head: corporate_bond, principal: 100, listed: false, maturity_date: 2028-09-30}
    sls: [B.4(d), {3y: 100}, in 4]
    irs: [Assets 4(a), {3y: 100}]
  - row: Redeemable preference shares held
    contract: {head: redeemable_share, principal: 100, maturity_date: 2030-09-30}
    sls: [B.4(d), {5y: 100}]
    irs: [Assets 4(a), {5y: 100}]
  - row: Floating-rate security
    contract: {head: corporate_bond, principal: 100, rate_type: floating, next_reset_date: 2026-12-15,
               maturity_date: 2030-09-30}
    sls: [B.4(d), {5y: 100}]
    irs: [Assets 4(b), {3m: 100}]
  - row: Sub-standard bond
    contract: {head: corporate_bond, principal: 100, asset_class: substandard, provision: 10, maturity_date: 2027-06-30}
    sls: [A.6(f); B.7(a), {5y: 90}]
    irs: [Assets 4(a)(i), {5y: 90}]
  - row: Sub-standard bond due after three years (read as an NPA; RBI's IRS row puts all of it in 3 to 5 years)
    contract: {head: corporate_bond, principal: 100, asset_class: substandard, maturity_date: 2032-09-30}
    sls: [B.7(a)(ii), {over_5y: 100}]
    irs: [Assets 6(a), {over_5y: 100}]
  - row: Doubtful bond
    contract: {head: corporate_bond, principal: 100, asset_class: doubtful, provision: 40, maturity_date: 2027-06-30}
    sls: [A.6(f); B.7(b), {over_5y: 60}]
    irs: [Assets 4(a)(ii), {over_5y: 60}]
  - row: Venture fund units
    ledger: {venture_fund: 100}
    sls: [B.4(e), {over_5y: 100}, in 4]
    irs: [Assets 4(c), {non_sensitive: 100}]
  - row: Shares in the trading book
    contract: {head: listed_equity, principal: 100, market_value: 120, defeasance_days: 20}
    sls: [B.5(i), {1m: 120}, in 4]
  - row: Open-ended fund units in the trading book
    contract: {head: open_fund, principal: 100, defeasance_days: 3}
    sls: [B.5(i), {1m: 100}]
    irs: [Assets 4(c), {non_sensitive: 100}]
  - row: Listed shares held for the long term
    ledger: {listed_equity: 100}
    sls: [B.5(ii), {over_5y: 100}, in 4]
    irs: [Assets 4(c), {non_sensitive: 100}]
  - row: Shares of a subsidiary
    ledger: {subsidiary: 100}
    sls: [B.5(ii), {over_5y: 100}]
    irs: [Assets 4(c), {non_sensitive: 100}]
  - row: Shares of an assisted company, with a date to divest
    contract: {head: unlisted_equity, principal: 100, maturity_date: 2028-09-30}
    sls: [B.5(ii), {3y: 100}]
    irs: [Assets 4(c), {non_sensitive: 100}]

  # Advances
  - row: Bill discounted
    contract: {head: bill, principal: 100, maturity_date: 2026-11-15}
    sls: [B.6(a), {2m: 100}, in 5.a]
    irs: [Assets 5(a), {2m: 100}]
  - row: Term loan in two yearly instalments
    contract: {head: term_loan, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.6(b), {1y: 600, 3y: 550}]
    irs: [Assets 5(b)(i), {1y: 500, 3y: 500}]
  - row: Floating-rate term loan
    contract: {head: term_loan, principal: 100, rate_type: floating, next_reset_date: 2026-12-15,
               maturity_date: 2030-09-30}
    sls: [B.6(b), {5y: 100}, in 5.b]
    irs: [Assets 5(b)(ii), {3m: 100}]
  - row: Short-term loan
    contract: {head: short_term_loan, principal: 100, maturity_date: 2027-02-15}
    sls: [B.6(c), {6m: 100}, in 5.c]
    irs: [Assets 5(b)(i), {6m: 100}]
  - row: Sub-standard loan in arrears, with no interest counted
    contract: {head: term_loan, principal: 100, rate: 10, asset_class: substandard, overdue_principal: 20,
               overdue_since: 2026-03-31, maturity_date: 2029-09-30}
    sls: [B.7(a)(i), {5y: 100}, in 6]
    irs: [Assets 6(a), {5y: 100}]
  - row: Sub-standard loan with five yearly instalments, provided for at 10%
    contract: {head: term_loan, principal: 1000, asset_class: substandard, provision: 100, repayment: equal_principal,
               frequency: 1Y, maturity_date: 2031-09-30}
    sls: [B.7(a)(i); B.7(a)(ii); A.6(e), {5y: 540, over_5y: 360}, in 6]
    irs: [Assets 6(a), {5y: 540, over_5y: 360}]
  - row: Doubtful loan due within five years
    contract: {head: term_loan, principal: 100, asset_class: doubtful, maturity_date: 2027-06-30}
    sls: [B.7(b)(i), {over_5y: 100}, in 6]
    irs: [Assets 6(b), {over_5y: 100}]
  - row: Loss loan due after five years
    contract: {head: term_loan, principal: 100, asset_class: loss, maturity_date: 2032-09-30}
    sls: [B.7(b)(ii), {over_5y: 100}, in 6]
    irs: [Assets 6(b), {over_5y: 100}]
  - row: NPA less provisions, suspense and claims known only in total
    contract: {head: term_loan, principal: 100, asset_class: substandard, maturity_date: 2027-06-30}
    ledger: {npa_provision: 10, interest_suspense: 5, claims_received: 15}
    apart: true
    sls: [B.7; A.6(e), {5y: 70}, in 6]
    irs: [Assets 6, {5y: 70}]
  - row: Lease, with whole rentals
    contract: {head: lease, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.8, {1y: 600, 3y: 550}, in 7]
    irs: [Assets 7, {1y: 600, 3y: 550}]

  # Other assets
  - row: Fixed assets
    ledger: {fixed_asset: 100}
    sls: [B.9, {over_5y: 100}, in 8]
    irs: [Assets 8, {non_sensitive: 100}]
  - row: Intangibles
    ledger: {intangible: 100}
    sls: [B.10(a), {over_5y: 100}, in 9.a]
    irs: [Assets 9(a), {non_sensitive: 100}]
  - row: Receivable with a due date
    contract: {head: other_asset, principal: 100, maturity_date: 2026-12-15}
    sls: [B.10(b), {3m: 100}, in 9.c]
    irs: [Assets 9(b), {non_sensitive: 100}]
  - row: Accrued income, which the projected interest already holds
    ledger: {accrued_interest_receivable: 10}
    sls: [B.10(b), {}]
    irs: [Assets 9(b), {non_sensitive: 10}]
  - row: Reverse repo
    contract: {head: reverse_repo, principal: 100, maturity_date: 2026-10-05}
    sls: [Paragraph 7.7, {1m: 100}]
    irs: [Assets 10, {1m: 100}]
  - row: Bills rediscounted, to be received
    contract: {head: rediscount_receivable, principal: 100, maturity_date: 2026-11-15}
    sls: [Paragraph 7.7, {2m: 100}, in 11]
    irs: [Assets 10, {2m: 100}]
  - row: Forex swap, the leg received
    contract: {head: fx_receive, principal: 100, maturity_date: 2026-12-15}
    sls: [Paragraph 7.7, {3m: 100}, in 12]
    irs: [Assets 10, {3m: 100}]

  # Off the balance sheet
  - row: Interest rate swap, fixed leg paid
    contract: {head: swap_pay, principal: 1000, rate: 8, frequency: 1Y, maturity_date: 2028-09-30}
    sls: [Paragraph 7.7, {1y: -80, 3y: -80}]
    irs: [Assets 11(a), {3y: -1000}]
  - row: Interest rate swap, floating leg received
    contract: {head: swap_receive, principal: 1000, rate: 6, frequency: 1Y, rate_type: floating,
               next_reset_date: 2027-09-30, maturity_date: 2028-09-30}
    sls: [Paragraph 7.7, {1y: 60, 3y: 60}]
    irs: [Assets 11(a), {1y: 1000}]
  - row: Interest rate future, one leg
    contract: {head: swap_receive, principal: 1000, instrument: future, maturity_date: 2026-12-15}
    irs: [Assets 11(b), {3m: 1000}]
  - row: Guarantees, of which a tenth devolves net of margin
    contract: {head: guarantee, principal: 1200, margin: 200}
    estimate: {profile: {3m: 10}}
    sls: [C(a), {3m: -100}, out 8.a]
  - row: Letters of credit, half recovered two years after they devolve
    contract: {head: letter_of_credit, principal: 1000}
    estimate: {profile: {3m: 10}, recovery: {pct: 50, after: 2y}}
    sls: [C(a), {3m: -100, 3y: 50}]
  - row: Loan sanctioned, to be disbursed
    contract: {head: loan_commitment, principal: 100, maturity_date: 2026-11-15}
    sls: [C(b), {2m: -100}, out 8.b]
  - row: Line of credit given
    contract: {head: credit_line_given, principal: 100, maturity_date: 2026-12-15}
    sls: [C(c), {3m: -100}, out 8.c]
  - row: Line of credit received
    contract: {head: credit_line_available, principal: 100, maturity_date: 2026-12-15}
    sls: [C(c), {3m: 100}, in 10]

  # Notes
  - row: Wage arrears to be paid
    contract: {head: event_outflow, principal: 100, maturity_date: 2027-02-15}
    sls: [Note a, {6m: -100}, out 9]
  - row: Tax refund expected
    contract: {head: event_inflow, principal: 100, maturity_date: 2027-06-30}
    sls: [Note a, {1y: 100}, in 13]
  - row: Borrowing past its due date
    contract: {head: term_borrowing, principal: 100, maturity_date: 2026-09-15}
    sls: [Note b, {1m: -100}]
    irs: [Appendix I Note b, {1m: -100}]
  - row: Overdue liability spread by an estimate
    contract: {head: term_deposit, principal: 100, maturity_date: 2026-09-15}
    estimate: {applies_to: overdue, profile: {7d: 60, 14d: 40}}
    sls: [Note b, {1m: -100}]
  - row: Loan overdue for under a month
    contract: {head: term_loan, principal: 100, overdue_interest: 10, overdue_since: 2026-09-15,
               maturity_date: 2026-09-15}
    sls: [Note c(i), {6m: 110}]
    irs: [Appendix I Note c(i), {6m: 100}]
  - row: Loan overdue for two months
    contract: {head: term_loan, principal: 100, overdue_interest: 10, overdue_since: 2026-07-31,
               maturity_date: 2026-07-31}
    sls: [Note c(ii), {1y: 110}]
    irs: [Appendix I Note c(ii), {1y: 100}]
  - row: Standard loan overdue for seven months
    contract: {head: term_loan, principal: 100, maturity_date: 2026-02-28}
    sls: [Note c(iii), {3y: 100}]
    irs: [Appendix I Note c(iii), {3y: 100}]
  - row: Lease rental overdue for under a month
    contract: {head: lease, principal: 100, maturity_date: 2026-09-15}
    sls: [Note c(i), {6m: 100}, in 7]
    irs: [Appendix I Note c(i), {6m: 100}]
