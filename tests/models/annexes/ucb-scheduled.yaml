# RBI's UCB ALM Directions of 28 November 2025. test_annexes.py explains the notation.
annexes: {sls: Annex VI, irs: Annex VIII}
# The second book's deposits, which CRR and SLR follow, are 14,000 of savings and 6,000 due on day 20.
apart:
  elections: [term_loans_reprice_in_6m]
  files: {requirements: [{statutory: crr, amount: 1000}, {statutory: slr, amount: 4000}]}
cases:
  # Own funds and deposits
  - row: Share capital
    ledger: {equity_capital: 100}
    sls: [A.1, {over_5y: -100}, out 1]
    irs: [Liabilities 1, {non_sensitive: -100}, out 1]
  - row: Reserves
    ledger: {reserves: 100}
    sls: [A.1, {over_5y: -100}, out 2]
    irs: [Liabilities 1, {non_sensitive: -100}, out 2]
  - row: Current deposits, 15% volatile
    ledger: {current_deposit: 1400}
    sls: [A.2, {1d: -15, 7d: -90, 14d: -105, 3y: -1190}, out 3.i]
    irs: [Liabilities 2, {non_sensitive: -1400}, out 3.i]
  - row: Savings deposits, 10% volatile
    ledger: {savings_deposit: 14000}
    apart: true
    sls: [A.2, {1d: -100, 7d: -600, 14d: -700, 3y: -12600}, out 3.ii]
    irs: [Liabilities 3, {6m: -12600, non_sensitive: -1400}, out 3.ii]
  - row: Savings deposits by the bank's own study
    ledger: {savings_deposit: 100}
    estimate: {profile: {14d: 20, 5y: 80}}
    sls: [A.2, {14d: -20, 5y: -80}]
  - row: Term deposit, without its future interest
    contract: {head: term_deposit, principal: 6000, rate: 7, maturity_date: 2026-10-20}
    apart: true
    sls: [A.3, {28d: -6000}, out 3.iii]
    irs: [Liabilities 4, {3m: -6000}, out 3.iii]
  - row: Term deposit that may be withdrawn early
    contract: {head: term_deposit, principal: 100, withdrawable_from: 2026-06-30, maturity_date: 2028-09-30}
    sls: [A.3, {3y: -100}]
    irs: [Liabilities 4, {3y: -100}]
  - row: Retail deposit by its behaviour
    contract: {head: term_deposit, principal: 100, maturity_date: 2027-06-30}
    estimate: {up_to: 1499999, profile: {1y: 30, 3y: 70}}
    sls: [A.3, {1y: -30, 3y: -70}]
    irs: [Liabilities 4, {1y: -100}]
  - row: Wholesale deposit, which keeps its date
    contract: {head: term_deposit, principal: 2000000, maturity_date: 2027-06-30}
    estimate: {up_to: 1499999, profile: {1y: 30, 3y: 70}}
    sls: [A.3, {1y: -2000000}]

  # Borrowings
  - row: Certificate of deposit issued
    contract: {head: certificate_of_deposit, principal: 100, maturity_date: 2027-02-15}
    sls: [A.4, {6m: -100}, out 3.iv]
    irs: [Liabilities 4, {6m: -100}, out 3.iv]
  - row: Call borrowing
    contract: {head: call_borrowing, principal: 100, maturity_date: 2026-10-01}
    sls: [A.4, {1d: -100}, out 4.i]
    irs: [Liabilities 5, {3m: -100}, out 4.i]
  - row: Fixed-rate term borrowing
    contract: {head: term_borrowing, principal: 100, maturity_date: 2027-06-30}
    sls: [A.4, {1y: -100}, out 4.ii]
    irs: [Liabilities 5, {1y: -100}, out 4.ii]
  - row: Floating-rate term borrowing
    contract: {head: term_borrowing, principal: 100, rate_type: floating, next_reset_date: 2027-02-15,
               maturity_date: 2030-09-30}
    sls: [A.4, {5y: -100}]
    irs: [Liabilities 6, {6m: -100}]
  - row: Zero-coupon bond, at face value
    contract: {head: bond, principal: 100, carrying_amount: 80, maturity_date: 2028-09-30}
    sls: [A.4, {3y: -100}, out 4.iv]
    irs: [Liabilities 7, {3y: -100}, out 4.iv]
  - row: Non-convertible debenture
    contract: {head: debenture, principal: 100, maturity_date: 2030-09-30}
    sls: [A.4, {5y: -100}, out 4.iv]
    irs: [Liabilities 5, {5y: -100}, out 4.iv]
  - row: Convertible debenture with a put
    contract: {head: convertible_debenture, principal: 100, option_date: 2027-06-30, maturity_date: 2032-09-30}
    sls: [A.4, {1y: -100}, out 4.iv]
    irs: [Liabilities 5, {1y: -100}, out 4.iv]
  - row: Perpetual debt with no contract
    ledger: {perpetual_debt: 100}
    sls: [A.4, {over_5y: -100}, out 4.iv]
    irs: [Liabilities 5, {over_5y: -100}, out 4.iv]
  - row: Perpetual debt with a call
    contract: {head: perpetual_debt, principal: 100, option_date: 2030-09-30}
    sls: [A.4, {5y: -100}, out 4.iv]
    irs: [Liabilities 5, {5y: -100}, out 4.iv]
  - row: Perpetual debt with a reset
    contract: {head: perpetual_debt, principal: 100, rate_type: floating, next_reset_date: 2027-02-15}
    sls: [A.4, {over_5y: -100}]
    irs: [Liabilities 5, {6m: -100}]
  - row: Subordinated debt with a call
    contract: {head: subordinated_debt, principal: 100, option_date: 2030-09-30, maturity_date: 2035-09-30}
    sls: [A.4, {5y: -100}, out 4.iv]
    irs: [Liabilities 5, {5y: -100}, out 4.iv]
  - row: Borrowing from RBI
    contract: {head: official_borrowing, principal: 100, maturity_date: 2027-06-30}
    sls: [A.4, {1y: -100}, out 4.iv]
    irs: [Liabilities 8, {3m: -100}, out 4.iv]
  - row: Export refinance, due with the credit behind it
    contract: {head: refinance, principal: 100, maturity_date: 2027-02-15}
    sls: [A.6, {6m: -100}, out 4.iii]
    irs: [Liabilities 9(a), {6m: -100}, out 4.iii]
  - row: Floating-rate refinance
    contract: {head: refinance, principal: 100, rate_type: floating, next_reset_date: 2027-06-30,
               maturity_date: 2030-09-30}
    sls: [A.4, {5y: -100}]
    irs: [Liabilities 9(b), {1y: -100}]

  # Other liabilities and provisions
  - row: Bills payable, with an estimated core
    ledger: {bills_payable: 100}
    estimate: {profile: {1d: 10, 7d: 20, 14d: 30, 3y: 40}}
    sls: [A.5(i), {1d: -10, 7d: -20, 14d: -30, 3y: -40}, out 5.i]
    irs: [Liabilities 10(i), {non_sensitive: -100}, out 5.i]
  - row: Branch adjustments in credit
    ledger: {branch_adjustment: 100}
    sls: [A.5(iii), {1d: -100}, out 5.iii]
    irs: [Liabilities 10(ii), {non_sensitive: -100}, out 5.ii]
  - row: Provision for tax, by its payment date
    contract: {head: other_provision, principal: 100, maturity_date: 2026-12-15}
    sls: [A.5(ii), {3m: -100}, out 5.ii]
    irs: [Liabilities 10(iii), {non_sensitive: -100}, out 5.iii]
  - row: Other liability with a due date
    contract: {head: other_liability, principal: 100, maturity_date: 2026-10-20}
    sls: [A.5(iii), {28d: -100}, out 5.iii]
    irs: [Liabilities 10(iv), {non_sensitive: -100}, out 5.iv]
  - row: Income received in advance
    ledger: {advance_income: 100}
    sls: [A.5(iii), {over_5y: -100}, out 5.iii]
    irs: [Liabilities 10(iv), {non_sensitive: -100}, out 5.iv]

  # Money and investments
  - row: Cash
    ledger: {cash: 100}
    sls: [B.1, {1d: 100}, in 1]
    irs: [Assets 1, {non_sensitive: 100}, in 1]
  - row: CRR of 1,000, as 5% of each deposit 14 days after it leaves, and an excess of 200
    contract: {head: rbi_balance, principal: 1200, statutory: crr}
    apart: true
    sls: [B.2, {1d: 200, 28d: 70, 3m: 300, 3y: 630}, in 2]
    irs: [Assets 2, {non_sensitive: 1200}, in 2]
  - row: Current account with a minimum balance
    contract: {head: bank_current_account, principal: 100, minimum_balance: 30}
    sls: [B.3(i), {1d: 70, 3y: 30}, in 3.i]
    irs: [Assets 3(i), {non_sensitive: 100}, in 3.i]
  - row: Money at short notice
    contract: {head: call_money, principal: 100, maturity_date: 2026-10-05}
    sls: [B.3(ii), {7d: 100}, in 3.ii]
    irs: [Assets 3(ii), {3m: 100}, in 3.ii]
  - row: Deposit with a bank
    contract: {head: bank_deposit, principal: 100, maturity_date: 2027-02-15}
    sls: [B.3(ii), {6m: 100}, in 3.ii]
    irs: [Assets 3(ii), {6m: 100}, in 3.ii]
  - row: Approved security not needed for SLR
    contract: {head: government_security, principal: 100, rate: 7, frequency: 6M, maturity_date: 2030-09-30}
    sls: [B.4(i), {5y: 100}, in 4]
    irs: [Assets 4(i), {5y: 100}, in 4]
  - row: SLR of 4,000, as 20% of each deposit when it leaves, and an excess of 1,000
    contract: {head: government_security, principal: 5000, statutory: slr, maturity_date: 2030-09-30}
    apart: true
    sls: [B.4(i), {1d: 20, 7d: 120, 14d: 140, 28d: 1200, 3y: 2520, 5y: 1000}, in 4]
    irs: [Assets 4(i), {5y: 5000}, in 4]
  - row: Corporate bond, net of its own provision
    contract: {head: corporate_bond, principal: 100, provision: 10, maturity_date: 2028-09-30}
    sls: [B.4(ii), {3y: 90}, in 4]
    irs: [Assets 4(i), {3y: 90}, in 4]
  - row: Floating-rate bond
    contract: {head: corporate_bond, principal: 100, rate_type: floating, next_reset_date: 2027-02-15,
               maturity_date: 2030-09-30}
    sls: [B.4(ii), {5y: 100}]
    irs: [Assets 4(ii), {6m: 100}]
  - row: Redeemable preference shares held
    contract: {head: redeemable_share, principal: 100, maturity_date: 2030-09-30}
    sls: [B.4(ii), {5y: 100}, in 4]
    irs: [Assets 4(i), {5y: 100}, in 4]
  - row: Sub-standard bond
    contract: {head: corporate_bond, principal: 100, asset_class: substandard, provision: 10, maturity_date: 2035-09-30}
    sls: [B.4(ii), {5y: 90}, in 6]
    irs: [Assets 7(i), {5y: 90}, in 6]
  - row: Doubtful bond
    contract: {head: corporate_bond, principal: 100, asset_class: doubtful, provision: 40, maturity_date: 2027-06-30}
    sls: [B.4(ii), {over_5y: 60}, in 6]
    irs: [Assets 7(ii), {over_5y: 60}, in 6]
  - row: Listed shares, cut by half
    ledger: {listed_equity: 100}
    sls: [B.4(iii), {7d: 50, over_5y: 50}, in 4]
    irs: [Assets 5, {non_sensitive: 100}, in 4]
  - row: Shares of a co-operative
    ledger: {unlisted_equity: 100}
    sls: [B.4(iii), {over_5y: 100}, in 4]
    irs: [Assets 5, {non_sensitive: 100}, in 4]
  - row: Open-ended fund units
    ledger: {open_fund: 100}
    sls: [B.4(iv), {1d: 100}, in 4]
    irs: [Assets 5, {non_sensitive: 100}, in 4]
  - row: Shares of a subsidiary
    ledger: {subsidiary: 100}
    sls: [B.4(v), {over_5y: 100}, in 4]
    irs: [Assets 5, {non_sensitive: 100}, in 4]
  - row: Security in the trading book
    contract: {head: government_security, principal: 100, defeasance_days: 20, maturity_date: 2035-09-30}
    sls: [B.4(vi), {28d: 100}, in 4]
    irs: [Assets 4(i), {over_5y: 100}, in 4]
  - row: Investment provision not held by security
    ledger: {investment_provision: 100}
    apart: true
    sls: [B.4, {over_5y: -100}]
    irs: [Liabilities 10(iii), {non_sensitive: -100}]

  # Advances
  - row: Bill discounted
    contract: {head: bill, principal: 100, maturity_date: 2026-11-15}
    sls: [B.5(i), {3m: 100}, in 5.i]
    irs: [Assets 6(i), {3m: 100}, in 5.i]
  - row: Cash credit, all core without a study
    ledger: {cash_credit: 100}
    sls: [B.5(ii), {3y: 100}, in 5.ii]
    irs: [Assets 6(ii), {6m: 100}, in 5.ii]
  - row: Cash credit with a volatile fifth
    ledger: {cash_credit: 100}
    estimate: {profile: {28d: 20, 3y: 80}}
    sls: [B.5(ii), {28d: 20, 3y: 80}]
    irs: [Assets 6(ii), {6m: 100}]
  - row: Term loan in two yearly instalments, by its own terms
    contract: {head: term_loan, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.5(iii), {1y: 500, 3y: 500}, in 5.iii]
    irs: [Paragraph 53, {1y: 500, 3y: 500}, in 5.iii]
  - row: Floating-rate term loan, by its own terms
    contract: {head: term_loan, principal: 100, rate_type: floating, next_reset_date: 2026-12-15,
               maturity_date: 2030-09-30}
    sls: [B.5(iii), {5y: 100}]
    irs: [Paragraph 54, {3m: 100}]
  - row: Term loan of a bank that elects the benchmark
    contract: {head: term_loan, principal: 100, maturity_date: 2030-09-30}
    apart: true
    sls: [B.5(iii), {5y: 100}]
    irs: [Assets 6(ii), {6m: 100}, in 5.iii]
  - row: Sub-standard loan, net of its provision
    contract: {head: term_loan, principal: 100, asset_class: substandard, provision: 10, maturity_date: 2035-09-30}
    sls: [B.6(i), {5y: 90}, in 6]
    irs: [Assets 7(i), {5y: 90}, in 6]
  - row: Doubtful loan, net of its provision
    contract: {head: term_loan, principal: 100, asset_class: doubtful, provision: 40, maturity_date: 2027-06-30}
    sls: [B.6(ii), {over_5y: 60}, in 6]
    irs: [Assets 7(ii), {over_5y: 60}, in 6]
  - row: Cash credit classed as a loss
    contract: {head: cash_credit, principal: 100, asset_class: loss}
    sls: [B.6(ii), {over_5y: 100}, in 6]
    irs: [Assets 7(ii), {over_5y: 100}, in 6]
  - row: NPA less provisions, suspense and claims known only in total
    contract: {head: term_loan, principal: 100, asset_class: substandard, maturity_date: 2027-06-30}
    ledger: {npa_provision: 10, interest_suspense: 5, claims_received: 15}
    apart: true
    sls: [B.6, {5y: 70}, in 6]
    irs: [Assets 7, {5y: 70}, in 6]

  # Other assets
  - row: Fixed assets
    ledger: {fixed_asset: 100}
    sls: [B.7, {over_5y: 100}, in 7]
    irs: [Assets 8, {non_sensitive: 100}, in 7]
  - row: Lease, with whole rentals
    contract: {head: lease, principal: 1000, rate: 10, repayment: equal_principal, frequency: 1Y,
               maturity_date: 2028-09-30}
    sls: [B.7, {1y: 600, 3y: 550}, in 8.i]
    irs: [Assets 9(ii), {1y: 600, 3y: 550}, in 8.ii]
  - row: Intangibles
    ledger: {intangible: 100}
    sls: [B.8(i), {over_5y: 100}, in 8.ii]
    irs: [Assets 9(iii), {non_sensitive: 100}, in 8.iii]
  - row: Branch adjustments in debit
    ledger: {branch_adjustment: -100}
    apart: true
    sls: [Paragraph 29, {over_5y: 100}, in 8.ii]
    irs: [Assets 9(i), {non_sensitive: 100}, in 8.i]
  - row: Receivable with a due date
    contract: {head: other_asset, principal: 100, maturity_date: 2026-12-15}
    sls: [Paragraph 29, {3m: 100}, in 8.ii]
    irs: [Assets 9(iii), {non_sensitive: 100}, in 8.iii]

  # Off the balance sheet
  - row: Line of credit given to an institution
    contract: {head: credit_line_given, principal: 100}
    sls: [C.1(i), {1d: -100}, out 6.i]
  - row: Line of credit from an institution
    contract: {head: credit_line_available, principal: 100}
    sls: [C.1(i), {1d: 100}, in 13]
  - row: Undrawn cash credit, of which 30% is drawn within a year
    contract: {head: undrawn_limit, principal: 1000}
    estimate: {profile: {28d: 10, 1y: 20}}
    sls: [C.1(ii), {28d: -100, 1y: -200}, out 7]
  - row: Export refinance not yet drawn
    contract: {head: credit_line_available, principal: 100, line: export_refinance}
    sls: [C.1(iii), {1d: 100}, in 14]
  - row: A deposit in dollars
    contract: {head: term_deposit, principal: 10, currency: USD, fx_rate: 80, maturity_date: 2027-03-15}
    sls: [A.3, {6m: -800}]
    irs: [Paragraph 56, {}]
  - row: Guarantees, of which a tenth devolves net of margin
    contract: {head: guarantee, principal: 1200, margin: 200}
    estimate: {profile: {3m: 10}}
    sls: [C.2, {3m: -100}, out 8]
  - row: Letters of credit, half recovered two years after they devolve
    contract: {head: letter_of_credit, principal: 1000}
    estimate: {profile: {3m: 10}, recovery: {pct: 50, after: 2y}}
    sls: [C.2, {3m: -100, 3y: 50}]
  - row: Repo
    contract: {head: repo, principal: 100, maturity_date: 2026-10-05}
    sls: [C.3(i), {7d: -100}, out 9]
    irs: [Liabilities 11, {3m: -100}, out 6]
  - row: Bills rediscounted, to be repaid
    contract: {head: rediscount_payable, principal: 100, maturity_date: 2026-11-15}
    sls: [C.3(i), {3m: -100}, out 10]
    irs: [Liabilities 11, {3m: -100}, out 7]
  - row: Forex swap, rupees paid
    contract: {head: fx_pay, principal: 100, maturity_date: 2027-02-15}
    sls: [C.3(i), {6m: -100}, out 11]
    irs: [Liabilities 11, {6m: -100}, out 8]
  - row: Reverse repo
    contract: {head: reverse_repo, principal: 100, maturity_date: 2026-10-12}
    sls: [C.3(i), {14d: 100}, in 9]
    irs: [Assets 10, {3m: 100}, in 9]
  - row: Forex swap, rupees received
    contract: {head: fx_receive, principal: 100, maturity_date: 2027-02-15}
    sls: [C.3(i), {6m: 100}, in 10]
    irs: [Assets 10, {6m: 100}, in 10]
  - row: Bills rediscounted, to be received
    contract: {head: rediscount_receivable, principal: 100, maturity_date: 2026-11-15}
    sls: [C.3(i), {3m: 100}, in 11]
    irs: [Assets 10, {3m: 100}, in 11]
  - row: Interest accrued on a borrowing, due with the next payment
    contract: {head: term_borrowing, principal: 1000, rate: 8, frequency: 1Y, accrued_interest: 20,
               maturity_date: 2028-06-30}
    ledger: {accrued_interest_payable: 20}
    sls: [C.3(ii), {1y: -20, 3y: -1000}, out 4.ii + out 12]
    irs: [Liabilities 5; Liabilities 10(iv), {3y: -1000, non_sensitive: -20}]
  - row: Interest accrued on a security, due with the next coupon
    contract: {head: corporate_bond, principal: 1000, rate: 8, frequency: 1Y, accrued_interest: 20,
               maturity_date: 2028-06-30}
    ledger: {accrued_interest_receivable: 20}
    sls: [C.3(ii), {1y: 20, 3y: 1000}, in 4 + in 12]
    irs: [Assets 4(i); Assets 9(iii), {3y: 1000, non_sensitive: 20}]
  - row: Interest rate swap, fixed leg paid
    contract: {head: swap_pay, principal: 1000, rate: 8, frequency: 1Y, maturity_date: 2028-09-30}
    irs: [Assets 11(i), {3y: -1000}, other ii]
  - row: Interest rate swap, floating leg received
    contract: {head: swap_receive, principal: 1000, rate: 6, frequency: 1Y, rate_type: floating,
               next_reset_date: 2027-09-30, maturity_date: 2028-09-30}
    irs: [Assets 11(i), {1y: 1000}, other ii]
  - row: Interest rate future, one leg
    contract: {head: swap_receive, principal: 1000, instrument: future, maturity_date: 2026-12-15}
    irs: [Assets 11(ii), {3m: 1000}, other iii]

  # Notes
  - row: Wage arrears to be paid
    contract: {head: event_outflow, principal: 100, maturity_date: 2027-02-15}
    sls: [Note on event cash flows, {6m: -100}, out 13]
  - row: Deposit past its due date
    contract: {head: term_deposit, principal: 100, maturity_date: 2026-09-15}
    sls: [Note on overdue liabilities, {1d: -100}, out 3.iii]
    irs: [Annex VI Note on overdue liabilities, {3m: -100}]
  - row: Overdue deposits spread by an estimate
    contract: {head: term_deposit, principal: 100, maturity_date: 2026-09-15}
    estimate: {applies_to: overdue, profile: {1d: 20, 7d: 30, 14d: 50}}
    sls: [Note on overdue liabilities, {1d: -20, 7d: -30, 14d: -50}]
  - row: Loan overdue for under a month
    contract: {head: term_loan, principal: 100, maturity_date: 2026-09-15}
    sls: [Note on overdue receivables, {14d: 100}, in 5.iii]
    irs: [Annex VI Note on overdue receivables, {3m: 100}]
  - row: Loan overdue for two months
    contract: {head: term_loan, principal: 100, maturity_date: 2026-07-31}
    sls: [Note on overdue receivables, {3m: 100}, in 5.iii]
    irs: [Annex VI Note on overdue receivables, {3m: 100}]
  - row: Bond overdue for under a month
    contract: {head: corporate_bond, principal: 100, maturity_date: 2026-09-15}
    sls: [Note on overdue receivables, {14d: 100}, in 4]
