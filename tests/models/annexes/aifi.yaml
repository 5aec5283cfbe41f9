# RBI's AIFI ALM Directions of 28 November 2025. test_annexes.py explains the notation.
annexes: {sls: Annex III, irs: Annex IV}
cases:
  # Own funds
  - row: Equity capital
    ledger: {equity_capital: 100}
    sls: [A.1(a), {over_10y: -100}, out 1.a]
    irs: [A.1, {non_sensitive: -100}, out 1.a]
  - row: Reserves
    ledger: {reserves: 100}
    sls: [A.1(a), {over_10y: -100}, out 2]
    irs: [A.1, {non_sensitive: -100}, out 2]
  - row: Redeemable preference shares issued
    contract: {head: redeemable_preference, principal: 100, maturity_date: 2032-09-30}
    sls: [A.1(b), {7y: -100}, out 1.b]
    irs: [A.1, {non_sensitive: -100}, out 1.b]
  - row: Grant with no end-use
    ledger: {grant: 100}
    sls: [A.2, {over_10y: -100}, out 3]
    irs: [A.2, {non_sensitive: -100}, out 3]
  - row: Grant to be spent by a date
    contract: {head: grant, principal: 100, maturity_date: 2027-02-15}
    sls: [A.2, {6m: -100}, out 3]
    irs: [A.2, {non_sensitive: -100}, out 3]

  # Funding
  - row: Plain bond with yearly coupons
    contract: {head: bond, principal: 1000, rate: 10, frequency: 1Y, maturity_date: 2028-09-30}
    sls: [A.3(a); A.6(d), {1y: -100, 3y: -1100}, out 4.a + out 7.d]
    irs: [A.3(b); A.6(f), {1y: -100, 3y: -1100}, out 4.a + out 7.e]
  - row: Floating-rate bond, with coupons at today's rate
    contract: {head: bond, principal: 1000, rate: 10, frequency: 1Y, rate_type: floating, next_reset_date: 2026-12-15,
               maturity_date: 2028-09-30}
    sls: [A.3(a); A.6(d), {1y: -100, 3y: -1100}]
    irs: [A.3(a); A.6(f), {3m: -1000, 1y: -100, 3y: -100}, out 4.d + out 7.e]
  - row: Non-convertible debenture
    contract: {head: debenture, principal: 100, maturity_date: 2030-09-30}
    sls: [A.3(a), {5y: -100}, out 4.a]
    irs: [A.3(b), {5y: -100}, out 4.a]
  - row: Convertible debenture with a put
    contract: {head: convertible_debenture, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    sls: [A.3(b), {1y: -100}]
    irs: [A.3(c), {1y: -100}]
  - row: Perpetual debt with no contract
    ledger: {perpetual_debt: 100}
    sls: [A.3(a), {over_10y: -100}, out 4.a]
    irs: [A.3(b), {over_10y: -100}, out 4.a]
  - row: Perpetual debt with a call
    contract: {head: perpetual_debt, principal: 100, option_date: 2030-09-30}
    sls: [A.3(b), {5y: -100}]
    irs: [A.3(c), {5y: -100}]
  - row: Perpetual debt with a reset
    contract: {head: perpetual_debt, principal: 100, rate_type: floating, next_reset_date: 2027-02-15}
    sls: [A.3(a), {over_10y: -100}]
    irs: [A.3(a), {6m: -100}]
  - row: Subordinated bond
    contract: {head: subordinated_debt, principal: 100, maturity_date: 2035-09-30}
    sls: [A.3(a), {10y: -100}, out 4.a]
    irs: [A.3(b), {10y: -100}, out 4.a]
  - row: Dollar bond, in the dollar statement
    contract: {head: bond, principal: 100, currency: USD, fx_rate: 80, maturity_date: 2030-09-30}
    sls: [A.3(a), {5y: -100}, out 1]
    irs: [A.3(b), {5y: -100}, out 1]
  - row: Bond with a put
    contract: {head: bond, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    sls: [A.3(b), {1y: -100}, out 4.b]
    irs: [A.3(c), {1y: -100}, out 4.b]
  - row: Bond whose put a quarter of holders use
    contract: {head: bond, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    estimate: {option_exercise_pct: 25}
    sls: [A.3(b), {1y: -25, 7y: -75}]
    irs: [A.3(c), {1y: -25, 7y: -75}]
  - row: Zero-coupon bond, at face value
    contract: {head: bond, principal: 100, carrying_amount: 40, maturity_date: 2038-09-30}
    sls: [A.3(c), {over_10y: -100}, out 4.a]
    irs: [A.3(b), {over_10y: -100}, out 4.a]
  - row: Fixed-rate note
    contract: {head: fixed_rate_note, principal: 100, maturity_date: 2030-09-30}
    sls: [A.3(d), {5y: -100}, out 4.c]
    irs: [A.3(b), {5y: -100}, out 4.c]
  - row: Public deposit that cannot be withdrawn early
    contract: {head: term_deposit, principal: 100, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}, out 5.a]
    irs: [A.4(a)(i), {3y: -100}, out 5.a]
  - row: Public deposit still locked in
    contract: {head: term_deposit, principal: 100, withdrawable_from: 2026-11-15, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [A.4(a)(i), {3m: -100}]
  - row: Public deposit past its lock-in
    contract: {head: term_deposit, principal: 100, withdrawable_from: 2026-06-30, maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}]
    irs: [A.4(a)(i), {28d: -100}]
  - row: Floating-rate public deposit
    contract: {head: term_deposit, principal: 100, rate_type: floating, next_reset_date: 2027-02-15,
               maturity_date: 2028-09-30}
    sls: [A.4(a), {3y: -100}, out 5.a]
    irs: [A.4(a)(ii), {6m: -100}, out 5.b]
  - row: Public deposits by their behaviour
    contract: {head: term_deposit, principal: 100, maturity_date: 2027-06-30}
    estimate: {profile: {1y: 30, 3y: 70}}
    sls: [A.4(a), {1y: -30, 3y: -70}]
    irs: [A.4(a)(i), {1y: -100}]
  - row: Inter-corporate deposit taken
    contract: {head: inter_corporate_deposit, principal: 100, maturity_date: 2026-11-15}
    sls: [A.4(b), {3m: -100}, out 5.b]
    irs: [A.4(b), {3m: -100}, out 5.c]
  - row: Certificate of deposit issued
    contract: {head: certificate_of_deposit, principal: 100, maturity_date: 2026-10-12}
    sls: [A.4(c), {14d: -100}, out 5.c]
    irs: [A.4(b), {28d: -100}, out 5.d]
  - row: Term money
    contract: {head: term_borrowing, principal: 100, maturity_date: 2027-06-30}
    sls: [A.5(a), {1y: -100}, out 6.a]
    irs: [A.5(a), {1y: -100}, out 6.a]
  - row: Fixed-rate loan from the government
    contract: {head: official_borrowing, principal: 100, maturity_date: 2030-09-30}
    sls: [A.5(b), {5y: -100}, out 6.b]
    irs: [A.5(b)(i), {5y: -100}, out 6.b]
  - row: Floating-rate loan from the government
    contract: {head: official_borrowing, principal: 100, rate_type: floating, next_reset_date: 2027-02-15,
               maturity_date: 2030-09-30}
    sls: [A.5(b), {5y: -100}]
    irs: [A.5(b)(ii), {6m: -100}]
  - row: Loan from RBI at the policy rate
    contract: {head: official_borrowing, principal: 100, rate_type: floating, maturity_date: 2027-06-30}
    sls: [A.5(b), {1y: -100}]
    irs: [A.5(b)(ii), {28d: -100}]

  # Current liabilities and provisions
  - row: Creditor with a due date
    contract: {head: sundry_creditor, principal: 100, maturity_date: 2026-10-20}
    sls: [A.6(a), {28d: -100}, out 7.a]
    irs: [A.6(a), {28d: -100}, out 7.a]
  - row: Creditors by their past trend
    ledger: {sundry_creditor: 100}
    estimate: {profile: {14d: 40, 3m: 60}}
    sls: [A.6(a), {14d: -40, 3m: -60}]
    irs: [A.6(a), {28d: -40, 3m: -60}]
  - row: Expenses to be paid next month
    contract: {head: expense_payable, principal: 100, maturity_date: 2026-11-15}
    sls: [A.6(b), {3m: -100}, out 7.b]
    irs: [A.6(b), {3m: -100}, out 7.b]
  - row: Swap adjustment account
    ledger: {swap_adjustment: 100}
    irs: [A.6(c), {non_sensitive: -100}, out 7.c]
  - row: Income received in advance
    ledger: {advance_income: 100}
    sls: [A.6(c), {over_10y: -100}, out 7.c]
    irs: [A.6(d), {non_sensitive: -100}, out 7.d]
  - row: Accrued interest payable, which the projected coupons already hold
    ledger: {accrued_interest_payable: 10}
    sls: [A.6(d), {}]
    irs: [A.6(f), {}]
  - row: Bond with an unclaimed coupon
    contract: {head: bond, principal: 100, overdue_interest: 10, overdue_since: 2026-06-30, maturity_date: 2028-09-30}
    sls: [A.6(d), {14d: -10, 3y: -100}, out 4.a + out 7.d]
    irs: [A.6(f), {28d: -10, 3y: -100}]
  - row: Provision on a standard loan
    contract: {head: term_loan, principal: 100, provision: 1, maturity_date: 2028-09-30}
    sls: [A.6(e), {3y: 99}, in 6.b]
    irs: [B.5(b)(i), {3y: 99}, in 6.b]
  - row: Loan provisions that belong to no contract
    ledger: {loan_provision: 100}
    apart: true
    sls: [A.6(e), {over_10y: -100}, out 7.e]
    irs: [A.6(e), {non_sensitive: -100}, out 7.f]
  - row: Provision held against one security
    contract: {head: corporate_bond, principal: 100, provision: 10, maturity_date: 2028-09-30}
    sls: [A.6(f), {3y: 90}, in 5]
    irs: [B.4(b)(a), {3y: 90}, in 5]
  - row: Investment provision not held by security
    ledger: {investment_provision: 100}
    apart: true
    sls: [A.6(f), {over_10y: -100}, out 7.e]
    irs: [A.6(e), {non_sensitive: -100}, out 7.f]
  - row: Provision for tax, by its payment date
    contract: {head: other_provision, principal: 100, maturity_date: 2026-12-15}
    sls: [A.6(g), {3m: -100}, out 7.e]
    irs: [A.6(e), {non_sensitive: -100}, out 7.f]

  # Money and investments
  - row: Cash
    ledger: {cash: 100}
    sls: [B.1, {14d: 100}, in 1]
    irs: [B.1, {non_sensitive: 100}, in 1]
  - row: Remittance in transit
    ledger: {remittance_in_transit: 100}
    sls: [B.2, {14d: 100}, in 2]
    irs: [B.1, {non_sensitive: 100}, in 2]
  - row: Balance with RBI
    ledger: {rbi_balance: 100}
    sls: [B.3, {14d: 100}, in 3]
    irs: [B.2, {non_sensitive: 100}, in 3]
  - row: Current account with a minimum balance
    contract: {head: bank_current_account, principal: 100, minimum_balance: 30}
    sls: [B.4(a), {14d: 70, 3y: 30}, in 4.a]
    irs: [B.3(a), {non_sensitive: 100}, in 4.a]
  - row: Money at call
    ledger: {call_money: 100}
    sls: [B.4(b), {14d: 100}, in 4.c]
    irs: [B.3(b), {28d: 100}, in 4.c]
  - row: Deposit with a bank
    contract: {head: bank_deposit, principal: 100, maturity_date: 2027-02-15}
    sls: [B.4(c), {6m: 100}, in 4.b]
    irs: [B.3(b), {6m: 100}, in 4.b]
  - row: Security in the trading book
    contract: {head: government_security, principal: 100, defeasance_days: 20, maturity_date: 2035-09-30}
    sls: [B.5(a), {28d: 100}, in 5]
    irs: [B.4(a), {10y: 100}, in 5]
  - row: Government security with yearly coupons
    contract: {head: government_security, principal: 1000, rate: 7, frequency: 1Y, maturity_date: 2028-09-30}
    sls: [B.5(b)(i); B.10(b), {1y: 70, 3y: 1070}, in 5 + in 10.b]
    irs: [B.4(b)(a); B.9(b), {1y: 70, 3y: 1070}, in 5 + in 10.b]
  - row: Floating-rate corporate bond
    contract: {head: corporate_bond, principal: 100, rate_type: floating, next_reset_date: 2026-12-15,
               maturity_date: 2030-09-30}
    sls: [B.5(b)(ii), {5y: 100}, in 5]
    irs: [B.4(b)(b), {3m: 100}, in 5]
  - row: Sub-standard bond, with no coupons counted
    contract: {head: corporate_bond, principal: 100, rate: 10, asset_class: substandard, provision: 10,
               maturity_date: 2027-06-30}
    sls: [B.5(b)(ii); B.7(a)(i), {5y: 90}, in 5]
    irs: [B.4(b)(a), {5y: 90}, in 5]
  - row: Doubtful bond
    contract: {head: corporate_bond, principal: 100, asset_class: doubtful, provision: 40, maturity_date: 2027-06-30}
    sls: [B.5(b)(ii); B.7(b)(i), {7y: 60}, in 5]
    irs: [B.4(b)(a), {7y: 60}, in 5]
  - row: Redeemable preference shares held
    contract: {head: redeemable_share, principal: 100, maturity_date: 2030-09-30}
    sls: [B.5(b)(iii), {5y: 100}, in 5]
    irs: [B.4(b)(a), {5y: 100}, in 5]
  - row: Listed shares
    ledger: {listed_equity: 100}
    sls: [B.5(b)(iv), {over_10y: 100}, in 5]
    irs: [B.4(b)(c), {non_sensitive: 100}, in 5]
  - row: Shares of a subsidiary
    ledger: {subsidiary: 100}
    sls: [B.5(b)(iv), {over_10y: 100}, in 5]
    irs: [B.4(b)(c), {non_sensitive: 100}, in 5]
  - row: Open-ended fund units
    ledger: {open_fund: 100}
    sls: [B.5(b)(iv), {over_10y: 100}, in 5]
    irs: [B.4(b)(c), {non_sensitive: 100}, in 5]
  - row: Shares of an assisted company, under a plan to divest
    contract: {head: unlisted_equity, principal: 100}
    estimate: {statements: [sls, irs], profile: {3y: 100}}
    sls: [B.5(b)(iv), {3y: 100}]
    irs: [B.4(b)(c), {3y: 100}]
  - row: Venture fund units
    ledger: {venture_fund: 100}
    sls: [B.5(b)(v), {over_10y: 100}, in 5]
    irs: [B.4(b)(c), {non_sensitive: 100}, in 5]

  # Advances
  - row: Bill discounted
    contract: {head: bill, principal: 100, maturity_date: 2026-11-15}
    sls: [B.6(a), {3m: 100}, in 6.a]
    irs: [B.5(a), {3m: 100}, in 6.a]
  - row: Term loan in two yearly instalments
    contract: {head: term_loan, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.6(b), {1y: 600, 3y: 550}, in 6.b]
    irs: [B.5(b)(i), {1y: 600, 3y: 550}, in 6.b]
  - row: Floating-rate term loan, with interest on its own dates
    contract: {head: term_loan, principal: 1000, rate: 10, frequency: 1Y, rate_type: floating,
               next_reset_date: 2026-12-15, maturity_date: 2028-09-30}
    sls: [B.6(b), {1y: 100, 3y: 1100}]
    irs: [B.5(b)(ii), {3m: 1000, 1y: 100, 3y: 100}]
  - row: Dollar export loan funded in rupees
    contract: {head: term_loan, principal: 100, currency: USD, fx_rate: 80, statement_currency: INR,
               maturity_date: 2027-06-30}
    sls: [B.6(b), {1y: 8000}, in 6.b]
    irs: [B.5(b)(i), {1y: 8000}, in 6.b]
  - row: Short-term loan
    contract: {head: short_term_loan, principal: 100, maturity_date: 2027-02-15}
    sls: [B.6(c), {6m: 100}, in 6.c]
    irs: [B.5(b)(i), {6m: 100}, in 6.c]
  - row: Sub-standard loan in arrears, with no interest counted
    contract: {head: term_loan, principal: 100, rate: 10, asset_class: substandard, overdue_principal: 20,
               overdue_since: 2026-03-31, maturity_date: 2029-09-30}
    sls: [B.7(a)(i), {5y: 100}, in 7]
    irs: [B.6(a), {5y: 100}, in 7]
  - row: Sub-standard loan with five yearly instalments, the last two moved by three years
    contract: {head: term_loan, principal: 1000, asset_class: substandard, provision: 100, repayment: equal_principal,
               frequency: 1Y, maturity_date: 2031-09-30}
    sls: [B.7(a)(ii); A.6(e), {5y: 540, 7y: 180, 10y: 180}, in 7]
    irs: [B.6(a), {5y: 540, 7y: 180, 10y: 180}, in 7]
  - row: Doubtful loan with seven yearly instalments, the last two moved by five years
    contract: {head: term_loan, principal: 700, asset_class: doubtful, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2033-09-30}
    sls: [B.7(b)(i); B.7(b)(ii), {7y: 500, over_10y: 200}, in 7]
    irs: [B.6(b), {7y: 500, over_10y: 200}, in 7]
  - row: Loss loan, all overdue
    contract: {head: term_loan, principal: 100, asset_class: loss, maturity_date: 2022-09-30}
    sls: [B.7(b)(i), {7y: 100}, in 7]
    irs: [B.6(b), {7y: 100}, in 7]
  - row: NPA less provisions, suspense and claims known only in total
    contract: {head: term_loan, principal: 100, asset_class: substandard, maturity_date: 2027-06-30}
    ledger: {npa_provision: 10, interest_suspense: 5, claims_received: 15}
    apart: true
    sls: [B.7; A.6(e), {5y: 70}, in 7]
    irs: [B.6, {5y: 70}, in 7]
  - row: Lease, with whole rentals
    contract: {head: lease, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.8, {1y: 600, 3y: 550}, in 8]
    irs: [B.7, {1y: 600, 3y: 550}, in 8]

  # Other assets
  - row: Fixed assets
    ledger: {fixed_asset: 100}
    sls: [B.9, {over_10y: 100}, in 9]
    irs: [B.8, {non_sensitive: 100}, in 9]
  - row: Intangibles
    ledger: {intangible: 100}
    sls: [B.10(a), {over_10y: 100}, in 10.a]
    irs: [B.9(a), {non_sensitive: 100}, in 10.a]
  - row: Receivable with a due date
    contract: {head: other_asset, principal: 100, maturity_date: 2026-12-15}
    sls: [B.10(b), {3m: 100}, in 10.c]
    irs: [B.9(b), {3m: 100}, in 10.c]
  - row: Accrued income, which the projected interest already holds
    ledger: {accrued_interest_receivable: 10}
    sls: [B.10(b), {}]
    irs: [B.9(b), {}]

  # Contingent flows
  - row: Guarantees, of which a tenth devolves net of margin
    contract: {head: guarantee, principal: 1200, margin: 200}
    estimate: {profile: {3m: 10}}
    sls: [C(a), {3m: -100}, out 8.a]
  - row: Letters of credit, half recovered two years after they devolve
    contract: {head: letter_of_credit, principal: 1000}
    estimate: {profile: {3m: 10}, recovery: {pct: 50, after: 2y}}
    sls: [C(a), {3m: -100, 3y: 50}]
  - row: Loan to be drawn on notice
    contract: {head: loan_commitment, principal: 100, maturity_date: 2026-11-15}
    sls: [C(b), {3m: -100}, out 8.b]
  - row: Repayment of a loan yet to be drawn
    contract: {head: commitment_repayment, principal: 100, maturity_date: 2030-09-30}
    sls: [C(c), {5y: 100}, in 11.d]
    irs: [B.11, {5y: 100}, in 11.c]
  - row: Line of credit given
    contract: {head: credit_line_given, principal: 100}
    sls: [C(d), {14d: -100}, out 8.c]
  - row: Line of credit received
    contract: {head: credit_line_available, principal: 100}
    sls: [C(d), {14d: 100}, in 11.a]
  - row: Line of credit received, on 20 days' notice
    contract: {head: credit_line_available, principal: 100, maturity_date: 2026-10-20}
    sls: [C(d), {28d: 100}, in 11.a]
  - row: Underwriting, of which a fifth devolves
    contract: {head: underwriting, principal: 500}
    estimate: {profile: {3m: 20}}
    sls: [C(e), {3m: -100}]
  - row: Forward contract, rupees paid
    contract: {head: fx_pay, principal: 100, maturity_date: 2026-12-15}
    sls: [C(f), {3m: -100}, out 8.d]
    irs: [A.7(a), {3m: -100}, out 8]
  - row: Forex swap, rupees received
    contract: {head: fx_receive, principal: 100, maturity_date: 2027-02-15}
    sls: [C(g), {6m: 100}, in 11.c]
    irs: [B.10, {6m: 100}, in 11.b]
  - row: Bills rediscounted, to be received
    contract: {head: rediscount_receivable, principal: 100, maturity_date: 2026-11-15}
    sls: [C(h), {3m: 100}, in 11.b]
    irs: [B.10, {3m: 100}, in 11.a]
  - row: Bills rediscounted, to be repaid
    contract: {head: rediscount_payable, principal: 100, maturity_date: 2026-11-15}
    sls: [C(h), {3m: -100}, out 8.d]
    irs: [A.7(a), {3m: -100}, out 8]
  - row: Repo
    contract: {head: repo, principal: 100, maturity_date: 2026-10-05}
    sls: [C(i), {14d: -100}, out 8.d]
    irs: [A.7(a), {28d: -100}, out 8]
  - row: Reverse repo
    contract: {head: reverse_repo, principal: 100, maturity_date: 2026-10-20}
    sls: [C(i), {28d: 100}]
    irs: [B.10, {28d: 100}, in 11.b]
  - row: Interest rate swap, fixed leg paid
    contract: {head: swap_pay, principal: 1000, rate: 8, frequency: 1Y, maturity_date: 2028-09-30}
    sls: [C(j), {1y: -80, 3y: -80}, out 8.d]
    irs: [A.7(b), {1y: -80, 3y: -1080}, out 8 + other ii]
  - row: Interest rate swap, floating leg received
    contract: {head: swap_receive, principal: 1000, rate: 6, frequency: 1Y, rate_type: floating,
               next_reset_date: 2027-09-30, maturity_date: 2028-09-30}
    sls: [C(j), {1y: 60, 3y: 60}]
    irs: [B.12(a), {1y: 1060, 3y: 60}]
  - row: Forward rate agreement, the leg paid for one quarter
    contract: {head: swap_pay, principal: 1000, instrument: fra, rate: 8, frequency: 3M, maturity_date: 2026-12-31}
    # Only the settlement is ever paid, so the rate is no coupon.
    sls: [C(k), {}]
    irs: [A.7(b), {3m: -1000}, other i]
  - row: Currency swap, dollars received with interest
    contract: {head: fx_receive, principal: 100, currency: USD, fx_rate: 80, rate: 5, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [currency swaps, {1y: 5, 3y: 105}, in 6]
    irs: [B.12(a), {1y: 5, 3y: 105}, in 7]
  - row: Interest rate future, one leg
    contract: {head: swap_receive, principal: 1000, instrument: future, maturity_date: 2026-12-15}
    irs: [B.12(b), {3m: 1000}, other iv]

  # Notes
  - row: Wage arrears to be paid
    contract: {head: event_outflow, principal: 100, maturity_date: 2027-02-15}
    sls: [Note a, {6m: -100}, out 9]
  - row: Tax refund expected
    contract: {head: event_inflow, principal: 100, maturity_date: 2027-06-30}
    sls: [Note a, {1y: 100}, in 12]
  - row: Borrowing past its due date
    contract: {head: term_borrowing, principal: 100, maturity_date: 2026-09-15}
    sls: [Note b, {14d: -100}]
    irs: [Annex III Note b, {28d: -100}]
  - row: Loan overdue for under a month
    contract: {head: term_loan, principal: 100, overdue_interest: 10, overdue_since: 2026-09-15,
               maturity_date: 2026-09-15}
    sls: [Note c(i); Note c(ii), {28d: 10, 3m: 100}]
    irs: [Annex III Note c(i), {28d: 10, 3m: 100}]
  - row: Loan overdue for two months
    contract: {head: term_loan, principal: 100, overdue_interest: 10, overdue_since: 2026-07-31,
               maturity_date: 2026-07-31}
    sls: [Note c(ii), {3m: 110}]
    irs: [Annex III Note c(ii), {3m: 110}]
