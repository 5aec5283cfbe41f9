# Invented registers' headings, model-written and model-labelled. Each is `heading: column`, or `heading: -kind` for one
# that Almanac has no use for and that holds values of that kind. The test makes up values to suit.
- {Loan Account Number: id, Applicant Name: counterparty, Loan Product: product, Sanction Date: -past, Disbursal Date: start_date,
   Sanctioned Amount: -amount, Disbursed Amount: original_amount, Undisbursed Amount: -amount, Principal Outstanding (Rs.): principal,
   Total Outstanding: -amount, Current Rate of Interest (%): rate, Spread: -percent, Interest Type: rate_type, Next Reset Date: next_reset_date,
   Current EMI: instalment, EMI Cycle Date: due_day, Balance Tenure: instalments_left, Loan End Date: maturity_date, Days Past Due: days_overdue,
   EMI Overdue - Principal: overdue_principal, EMI Overdue - Interest: overdue_interest, Asset Classification: asset_class,
   NPA Date: -past, Property Value: -amount, LTV %: -percent, Provision Held: provision}
- {ACCT_NO: id, CUST_ID: -key, CUST_NAME: counterparty, BRCD: -text, PRDCD: product, OPEN_DT: start_date, SANC_LMT: -amount, BAL_OS: principal,
   ROI: rate, INSTL_AMT: instalment, INSTL_FREQ: frequency, INSTL_START_DT: principal_from, EXP_DT: maturity_date, OVD_PRN: overdue_principal,
   OVD_INT: overdue_interest, OVD_SINCE: overdue_since, NPA_CD: asset_class, SEC_VAL: -amount, PROV_AMT: provision, INT_RCBL: accrued_interest}
- {Contract: id, Business Partner: counterparty, Product Type: product, Start of Term: start_date, End of Term: maturity_date,
   Remaining Capital: principal, Commitment Capital: -amount, Nominal Interest Rate: rate, Annuity Amount: instalment, Crcy: currency}
- {FDR No.: id, Depositor: counterparty, Scheme Name: product, Dt of Deposit: start_date, Deposit Amt: principal, Rate %: rate,
   Int Payout: frequency, Dt of Maturity: maturity_date, Maturity Amt: maturity_amount, Int Provided: accrued_interest, TDS Deducted: -amount, Auto Renewal: -text}
- {ISIN Code: id, Name of Security: -key, Issuer: counterparty, Date of Purchase: start_date, Face Value: principal, Purchase Price: -percent,
   Book Value: carrying_amount, Coupon Rate: rate, YTM: -percent, Coupon Frequency: frequency, Next IP Date: next_due_date,
   Last IP Date: interest_from, Redemption Date: maturity_date, Market Price: -percent, Market Value: market_value, Mod Duration: -percent}
- {Facility ID: id, Name of the Lender: counterparty, Nature of Facility: product, Sanction Limit: -amount, Amount Drawn: original_amount,
   Date of Drawal: start_date, Closing Balance: principal, Opening Balance: -amount, Repaid during the month: -amount, Effective Rate: rate,
   Rate Basis: rate_type, Reset Due On: next_reset_date, Repayment Frequency: frequency, Principal Instalment: instalment,
   Next Repayment Date: next_due_date, Interest Servicing: interest_frequency, Next Interest Date: next_interest_date,
   Final Repayment Date: maturity_date, Call Option Date: option_date, Interest Accrued: accrued_interest}
- {LoanID: id, ClientName: counterparty, CenterName: -text, ProductName: product, DisbursementDate: start_date, LoanAmount: original_amount,
   InterestRate: rate, RepaymentFrequency: frequency, InstallmentAmount: instalment, NextDemandDate: next_due_date,
   ExpectedClosureDate: maturity_date, PrincipalOS: principal, InterestOS: -amount, PrincipalDefault: overdue_principal,
   InterestDefault: overdue_interest, ODDays: days_overdue, LoanCycle: -count, PrincipalCollected: -amount}
- {GL No: id, Customer: counterparty, Scheme Code: product, Loan Date: start_date, Gross Wt: -percent, Rate per Gram: -amount, Appraised Value: -amount,
   Pledge Amount: original_amount, Balance Amount: principal, Int %: rate, Int Paid Upto: interest_from, Int Due: accrued_interest, Valid Till: maturity_date}
- {ACNO: id, ACNAME: counterparty, SCHMTYPE: product, OPNDATE: start_date, LIMITAMT: -amount, DRAWPOWER: -amount, LEDGERBAL: principal,
   INTRATE: rate, LIMEXPDT: maturity_date, IRACSTATUS: asset_class}
- {LOAN_NUMBER: id, PARTY_NAME: counterparty, LOAN_TYPE: product, CCY: currency, VALUE_DATE: start_date, AMOUNT_FINANCED: original_amount,
   CURR_BAL: principal, NET_RATE: rate, FIX_FLT_IND: rate_type, NEXT_RATE_REV_DATE: next_reset_date, PRIN_FREQ: frequency, INT_FREQ: interest_frequency,
   MORAT_END_DT: principal_from, MATURITY_DATE: maturity_date, USER_DEFINED_STATUS: asset_class, EXCH_RATE: fx_rate}
- {Agmt No: id, Hirer: counterparty, Agmt Date: start_date, Finance Amt: original_amount, Asset Cost: -amount, Flat %: flat_rate, IRR %: rate,
   Instl Value: instalment, Future Instls: instalments_left, Nxt Instl Dt: next_due_date, Closing POS: principal, Bucket: -text, Arrear Days: days_overdue}
- {Sr. No.: -serial, Series: id, Allotment Dt.: start_date, No. of Debentures: -count, FV per NCD: -amount, Amount O/s: principal, Coupon (% p.a.): rate,
   Interest Payment Frequency: frequency, Put / Call: option_date, Date of Redemption: maturity_date, Secured / Unsecured: secured}
- {A/c No.: id, Name: counterparty, Loan Amt.: original_amount, Dt. of Adv.: start_date, Due Dt.: maturity_date, Int. Rt.: rate, Inst.: instalment,
   Bal. O/s: principal, Overdue Amt.: overdue_principal, No. of Inst. Overdue: -count, Health Code: asset_class}
- {Acount Numbr: id, Borower Name: counterparty, Princpal Outstandng: principal, Intrest Rate: rate, Maturty Date: maturity_date, Instalmnt Amount: instalment}
