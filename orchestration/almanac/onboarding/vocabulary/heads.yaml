# What an account's name says of its head. Model-written from Schedule III, the Banking Regulation Act's forms, Tally's
# groups and the usual ledgers of co-operative banks.
#
# A clue is [head, words, marks...], and earlier clues win. In the words, & joins parts that must all be present, in any
# order; ! marks one that must be absent; $name stands for a list below. A clue holds on its head's side of the ledger.
# Marks: either (any side), debit or credit (that side), adjusts (the other side, as part of the head's own accounts),
# valuation (either side, likewise), weak (needs a group or neighbours to agree), bank or company (only such a lender),
# and any sentence, which is a doubt that the guess always carries.

lists:
  held: >-
    payable|receivable|accrued|prepaid|advance|unamortised|deferred|unearned|unexpired|unmatured|recoverable|refundable
    |outstanding|due|suspense|reserve|unclaimed|unpaid|accumulated|liability|unrealised|overdue|creditor|debtor
  owed: payable|outstanding|due|accrued|unpaid|liability|provision|creditor
  costs: >-
    salary|rent|electricity|telephone|postage|printing|stationery|travelling|travel|conveyance|repair|maintenance|audit
    |auditor|legal|professional|consultancy|advertisement|advertising|publicity|marketing|bonus|incentive|welfare|training
    |recruitment|insurance|courier|internet|communication|fuel|petrol|diesel|water|housekeeping|subscription|donation|csr
    |sitting|remuneration|honorarium|allowance|entertainment|refreshment|tea|newspaper|periodical|meeting|agm|election
    |brokerage|commission|payout|promotion|outsourcing|manpower|uniform|medical|lodging|exgratia|ex gratia|reimbursement
    |cibil|bureau|rating|canteen|cleaning|festival|overtime|stipend|telegram|hra|lta
    |upkeep|support|verification|investigation|valuation|trusteeship|membership|consumable|gift|custody|listing
  earnings: >-
    fee|charge|commission|penal|penalty|exchange|brokerage|dividend|recovery|recovered|discount|gain|profit|revenue
    |foreclosure|bounce|incidental|locker rent|rental|writeback|cost|rebate|interchange|processing|advisory|service|servicing
  taxes: >-
    tds|tcs|gst|pf|epf|esi|esic|cess|lwf|nps|tax|duty|withholding|labour welfare|provident|statutory (due|liability|payable)
  lending: >-
    loan|advance|lending|finance|financing|hire purchase|hp|mortgage|portfolio|jlg|shg|microfinance|mfi|aum|hypothecation
  loan_kinds: >-
    housing|vehicle|gold|jewel|personal|business|msme|sme|education|agriculture|agri|crop|tractor|wheeler|consumer|plot
    |construction|builder|developer|project|corporate|infrastructure|mortgage|property|topup|top up|surety|group|cv|lrd
    |retail|wholesale|rural|individual|affordable|export|industrial|machinery|equipment|colending|emergency|gl
  funding: >-
    borrowing|debenture|bond|commercial paper|subordinated|refinance|ecb|debt|term loan|bank loan|securitisation|nhb
  things: >-
    furniture|computer|building|premises|equipment|vehicle|land|plant|machinery|machine|safe|strong room|locker|generator
    |air conditioner|conditioner|ups|cctv|electrical|installation|leasehold|freehold|hardware|library|atm|renovation
    |interior|inverter|solar|signage|weighing|flat|godown|phone|tablet|battery|peripheral|scanner|camera|network|apc
  agencies: nabard|sidbi|nhb|mudra|exim|nabfid|ireda|nskfdc|nbcfdc|nsfdc|lirf|ahf|uhf|rhf
  mirrored: contra|(bill|cheque|sent|lodged) for collection|constituent (liability|obligation)|acceptance|endorsement|memorandum|obc|ibc
  unspent: unamortised|unexpired|eir|effective interest|deferred|ind as|unaccrued|unmatured|prepaid
  deposit_schemes: >-
    recurring|cumulative|noncumulative|reinvestment|pigmy|pygmy|daily deposit|monthly (income|interest) (deposit|scheme|plan)
    |(quarterly|monthly) deposit|mis|mids|qis|cash certificate|dam duppat|damduppat|double|lakhpati|tax saver|flexi|fcnr
    |term deposit|fixed deposit|time deposit|public deposit|shortterm deposit|senior citizen|bulk deposit

# A head that a group may put in place of what the name alone suggests: debentures under "Subordinated liabilities".
narrows:
  subordinated_debt: [bond, debenture, term_borrowing]
  perpetual_debt: [bond, debenture, subordinated_debt]
  convertible_debenture: [debenture]
  refinance: [term_borrowing]
  official_borrowing: [term_borrowing]
  inter_corporate_deposit: [term_borrowing, term_deposit]
  unclaimed_deposit: [term_deposit, savings_deposit, current_deposit]
  accrued_interest_payable: [funding]
  accrued_interest_receivable: [advances, investments, bank_deposit]
  cash_credit: [term_loan]
  short_term_loan: [term_loan]
  subsidiary: [unlisted_equity, listed_equity]
  government_security: [corporate_bond]

clues:
  # The year's result, and accounts that only mirror each other.
  - [profit_and_loss, "profit loss|^(net |current year |previous year |last year |undistributed )?(profit|loss)( for| account| forward|$)|income (and )?expense account & !on|sale|fair|through|payable", either, result]
  - [reserves, "retained|accumulated (loss|profit)|^surplus|general reserve|opening balance equity|appropriation & !auction|payable", either]
  - [other_liability, "$mirrored & !interest|commission|charge|expense", "It looks like a contra account. Leave both sides out with skip: in the trial balance's mapping."]
  - [other_asset, "$mirrored & !interest|commission|charge|expense", "It looks like a contra account. Leave both sides out with skip: in the trial balance's mapping."]
  - [reserves, "oci|comprehensive|remeasurement|hedge reserve|hedging reserve & !tax expense", either]
  - [reserves, "esop|esos|stock option|share based|share option & !expense|cost|compensation|trust"]

  # Wear and valuation.
  - [investment_provision, "provision|depreciation|diminution|impairment|ecl & investment|diminution|npi|government security|security receipt|share|bond|mutual fund & !fluctuation|writeback|reversal|excess|property|tax"]
  - [intangible, "accumulated|provision & amortisation|depreciation & software|intangible|goodwill|licence", credit]
  - [fixed_asset, "accumulated|provision|fund|reserve & depreciation", credit]
  - [fixed_asset, "accumulated & amortisation & rou|lease|leasehold", credit]
  - [intangible, "accumulated amortisation", credit]
  - [profit_and_loss, "depreciation|amortisation|amortised|writeoff|impairment|bad debt|provision|ecl|waiver & !accumulated|unamortised|amortised cost|receivable|net", debit]
  - [profit_and_loss, "writeback|reversal|excess provision|no longer|bad debt recovered|writeoff|amortisation & !reserve|payable|provision for|unamortised", credit]
  - [open_fund, "mtm|fair value|revaluation|unrealised|appreciation & mutual fund & adjustment|investment|asset|fvtpl|mtm & !loss|net gain", debit, valuation]

  # Fees and discounts that are spread over the life of other accounts.
  - [commercial_paper, "$unspent|discount & commercial paper & $unspent", adjusts]
  - [certificate_of_deposit, "$unspent & certificate deposit|cd", adjusts]
  - [perpetual_debt, "$unspent & perpetual|pdi|ipdi & !preference", adjusts]
  - [subordinated_debt, "$unspent & subordinated|tier", adjusts]
  - [convertible_debenture, "$unspent & convertible & debenture & !premium|investment", adjusts]
  - [debenture, "$unspent & debenture & !premium|investment|bond", adjusts]
  - [bond, "$unspent & debenture|bond|debt security & !premium|investment", adjusts]
  - [term_borrowing, "$unspent & $funding|bank processing & !tax|income", adjusts]
  - [term_deposit, "$unspent & deposit & brokerage|commission|cost|eir", adjusts]
  - [profit_and_loss, "eir|effective interest & income|expense & !unamortised|deferred|adjustment|unearned|issue", either]
  - [term_loan, "unamortised|eir|effective interest|deferred|ind as & $lending|processing|origination|upfront|fee & !tax|borrowing|debenture|grant", adjusts]
  - [term_loan, "unamortised|eir|deferred & dsa|dma|origination|sourcing|acquisition|commission|loan", debit, valuation]
  - [profit_and_loss, "(deposit|cash) insurance|insurance premium|dicgc & !$held|loan|claim|funding", debit]
  - [profit_and_loss, "tax expense", either]
  - [advance_income, "unearned|unmatured|unexpired|rebate on bill|deferred (income|revenue|interest|subvention)"]
  - [intangible, "deferred tax & !expense|charge|credit|income|benefit", debit]
  - [other_liability, "deferred tax & liability"]
  - [other_liability, "deferred tax & !expense|charge|credit|income|benefit", weak]

  # Interest that has been earned and not paid.
  - [interest_suspense, "interest|income & suspense|unrealised|derecognised|not collected|uncollected|reversal reserve|overdue interest reserve|inca & !gain"]
  - [interest_suspense, "interest & overdue|npa & reserve|provision|receivable"]
  - [unclaimed_deposit, "unclaimed|unpaid|matured|overdue|inoperative|dormant & deposit & !interest (payable|accrued|on|paid)|saving|current|security deposit"]
  - [statutory_dues, "tds|tcs|withholding"]
  - [advance_income, "advance & interest|income|fee|emi|instalment|rent|commission|discount|preemi|subvention & received|in advance|^advance|collected & !^interest (received )?on"]
  - [other_liability, "unclaimed|unpaid & dividend|debenture|interest|bonus|refund|amount|balance"]
  - [accrued_interest_payable, "interest|coupon & payable|accrued|provision|outstanding|not due & !lease|msme|tax|income|receivable"]
  - [other_asset, "subvention|subsidy|eis|excess interest spread|interest strip|interest only strip & !expense|paid"]
  - [accrued_interest_receivable, "interest|coupon|income|preemi & receivable|debtor|accrued|not due|overdue|outstanding|due & !tax|tds|fee|commission|expense|paid|payable|rent"]
  # REC and PAY stand for received and paid as often as for receivable and payable. The side tells which.
  - [profit_and_loss, "interest|commission|fee|dividend & receivable|interest income", credit]
  - [profit_and_loss, "interest payable", debit]
  - [accrued_interest_receivable, "broken period interest", weak]

  # Provisions and reserves.
  - [reserves, "impairment reserve|special reserve|statutory reserve|reserve fund|45 ic|29 c|fluctuation|redemption reserve|revaluation reserve|capital reserve|drr|(security|share) premium & !investment|deposit|doubtful"]
  - [npa_provision, "provision|reserve|ecl|allowance|impairment|fund & npa|doubtful|substandard|loss asset|bad & !debtor|trade|other receivable|tax"]
  - [loan_provision, "provision|reserve|allowance|contingent & standard|restructured|restructuring|$lending|stage|credit loss|floating|covid|impairment|sma & !tax|employee|undrawn|commitment|expense"]
  - [other_provision, "ecl|impairment|provision & undrawn|commitment|guarantee|other asset|receivable|debtor|fraud"]
  - [loan_provision, "ecl|expected credit loss|impairment|loss allowance|overlay"]
  - [expense_payable, "provision & expense|audit|salary|rent|electricity|telephone|outstanding"]
  - [other_provision, "provision"]
  - [other_provision, "gratuity|leave|compensated absence|pension|superannuation|defined benefit & !recovery|income|deposit|saving|loan"]
  - [other_liability, "proposed dividend|dividend payable|share application|share suspense|application money"]
  - [reserves, "reserve & !cash reserve", credit]
  - [reserves, "building|dividend|charity|charitable|development|equalisation|equalization|contingency|jubilee|common good|member welfare|benevolent|technology|election|sinking|education|general|special|benefit|welfare|risk|propaganda & fund & !payable|labour|borrowing|refinance|loan|deposit|mutual|ridf|infrastructure"]
  - [grant, "grant|donation|benefaction|corpus|gift & !income|cheque|payable|receivable"]

  # Taxes.
  - [other_asset, "tds|tcs|advance (income )?tax|self assessment|input|itc|cenvat|tax (refund|asset|deducted|paid in advance|credit)|mat credit|maturity credit|under protest|cash ledger|credit ledger & !expense|reversal|ineligible|interest on|disallowed"]
  - [other_asset, "$taxes & receivable|recoverable|refund|advance|credit|asset"]
  - [statutory_dues, "$taxes & !refund|saver|saving|deposit|deferred|free|interest on|income on|bond"]

  # Income and expense, by a word that says so.
  - [intangible, "preliminary|preoperative|deferred revenue|miscellaneous expense not|share issue expense"]
  - [other_asset, "prepaid|paid in advance"]
  - [term_deposit, "monthly (income|interest) (deposit|scheme|plan)|quarterly (income|interest) (deposit|scheme|plan) & !^interest|paid"]
  - [term_deposit, "deposit & (monthly|quarterly|yearly|halfyearly) interest & !^interest|paid"]
  - [profit_and_loss, "^interest|interest (on|paid|received|earned|income|expense|to|from)|interest$|preemi & !payable|receivable|accrued|suspense|interest (free|bearing)|funded interest|capitalised", either]
  - [profit_and_loss, "income|earned|revenue|(gain|profit) on|net gain & !$held|income generating|income generation|income group", credit]
  - [profit_and_loss, "(gain|profit|loss) (on|from|in)|net (gain|loss)|(mtm|fair value|exchange|forex) (gain|loss|change) & !receivable|payable|reserve", either]
  - [profit_and_loss, "expense|cost|loss|paid|contribution & !$held|paid up|amortised cost|at cost|gross block|deposit paid|$things .*cost|^cost$|low cost|ridf|fund fund|(investment|share|fund|bond) .*cost", debit]
  - [profit_and_loss, "discount on|discount (earned|received|charge)|finance cost|borrowing cost & !$held", either]
  - [profit_and_loss, "fee|charge|commission|brokerage|penalty|dividend|stamp duty & !payable|receivable|accrued|in advance|^advance|recoverable|refundable|outstanding|due|unpaid|creditor|debtor|mutual fund .*plan|dividend (plan|option)|pari passu|first charge|(agent|fee|education) (loan|deposit)", either]

  # Own funds.
  - [perpetual_debt, "perpetual|pdi|ipdi & debt|bond|debenture|subordinated|tier|pdi|ipdi & !preference|share"]
  - [subordinated_debt, "subordinated|ltsb|ltd deposit|tier & !preference"]
  - [perpetual_preference, "pncps|pcps|preference & pncps|pcps|perpetual|irredeemable|convertible & !redeemable"]
  - [redeemable_preference, "preference & redeemable"]
  - [redeemable_preference, "preference", "The name does not say whether the shares are redeemable."]
  - [equity_capital, "share capital|equity (share|capital)|paid up|(member|nominal|class|ordinary|regular|individual) share|common stock|capital (account|stock)|subscribed|forfeited|forfeiture|^share$|^capital$|(owner|partner|promoter) capital & !working|loan|debenture|ncd|bond"]

  # Funding.
  - [other_liability, "lease (liability|obligation)|obligation under|finance lease|derivative"]
  - [other_liability, "security deposit|earnest|emd|retention|caution|margin money|cash margin|locker deposit|key deposit|sundry deposit|cash collateral|employee security|(dealer|vendor|creditor|rent|tender|nominal member|agent) deposit|rent equalisation|lic premium"]
  - [other_liability, "payable|collection|due & assignee|assignment|da|colending|partner|investor|trust|spv|securitisation|insurance|insurer & !borrowing|debenture"]
  - [repo, "repo|treps|cblo|laf|msf|repurchase & !reverse|linked|loan"]
  - [call_borrowing, "call|notice & money|borrowing & !deposit|arrear"]
  - [commercial_paper, "commercial paper"]
  - [certificate_of_deposit, "certificate deposit"]
  - [current_deposit, "cd", bank]
  - [certificate_of_deposit, "cd", company, weak]
  - [inter_corporate_deposit, "intercorporate|corporate deposit|(loan|borrowing|deposit) from (holding|group|related|subsidiary|parent|body corporate)"]
  - [fixed_rate_note, "fixed rate note"]
  - [term_borrowing, "borrowing other than"]
  - [convertible_debenture, "convertible & debenture"]
  - [debenture, "debenture & !bond"]
  - [bond, "debenture|bond|debt security|mtn|term note|masala|senior note|usd note"]
  - [refinance, "refinance|$agencies & !deposit|term loan|subsidy|payable|grant"]
  - [refinance, "nhb|nabard & !subsidy|payable|grant", weak]
  - [official_borrowing, "rbi|government|nic lto & borrowing|loan|from|credit|lto & !deposit|subsidy|guaranteed|payable"]
  - [current_deposit, "credit balance & cash credit|overdraft|loan", bank]
  - [working_capital_borrowing, "working capital|cash credit|overdraft|demand loan|repayable on demand & !working capital term|book overdraft"]
  - [savings_deposit, "saving|no frill|jan dhan|pmjdy & !tax (saving|saver)|daily|recurring|fixed deposit"]
  - [current_deposit, "current (deposit|account)|demand deposit|call deposit|^current & !liability|tax|maturity|year|asset", bank]
  - [term_deposit, "$deposit_schemes & !loan|borrowing|payable"]
  - [term_borrowing, "term loan|borrowing|ecb|external commercial|(loan|credit) from|bank loan|line credit|loc|secured loan|unsecured loan|securitisation|pass through|shortterm loan|fcnr loan|current maturity|kfw|adb|jica|ibrd|world bank|multilateral"]
  - [term_deposit, "deposit & !payable|insurance|premium", bank]

  # Other liabilities.
  - [bills_payable, "bill payable|pay order|payslip|pay slip|demand draft|draft|banker cheque|manager cheque|^bp account|payable order|payable slip|gift cheque|(neft|rtgs|imps|tt|mt) (payable|outward)"]
  - [claims_received, "dicgc|ecgc|cgtmse|cgfmu|crgft & claim|received"]
  - [swap_adjustment, "swap & adjustment|suspense", either]
  - [cash, "cash & !credit|bank balance|at bank|with bank|transit|collateral|flow|management|certificate|margin|cms|insurance|van|short|handling|equivalent|counting|reserve"]
  - [remittance_in_transit, "transit|remittance|cheque (in|on) hand|draft (in|on) hand|undeposited & !insurance"]
  - [branch_adjustment, "interoffice|(branch|ho) (adjustment|account|control|transfer|reconciliation|current|clearing|balance)|^(ho|branch)$|branch division & !bank", either]
  - [expense_payable, "$costs|expense|fee|charge|employee & $owed & !creditor|dealer"]
  - [sundry_creditor, "creditor|(trade|account|dealer|msme|dsa|contractor) payable|payable to (dealer|msme|dsa)|micro small"]
  - [advance_income, "received in advance|advance emi|advance instalment"]
  - [other_liability, "suspense|stale|unidentified|unallocated|unapplied|unadjusted|excess|refundable|surplus|advance (from|received)|book overdraft|clearing|settlement|subsidy|other liability|deaf|dea fund|undisbursed|disbursement|not presented|customer credit"]
  - [other_liability, "payable|due to|liability"]

  # Money and investments.
  - [reverse_repo, "reverse repo|treps|cblo|repo|sdf|standing deposit facility|laf"]
  - [call_money, "call|notice & money|lending|at call|deposit|placement & !arrear"]
  - [rbi_balance, "rbi & !bond|deaf|dea|claim|receivable|recoverable"]
  - [other_asset, "deposit|emd|earnest & security|rent|rental|electricity|telephone|lease|premises|utility|office|water|gas|court|sundry|tender|other deposit|mseb|bsnl|landlord|emd|earnest & !loan|overdraft|fixed deposit|term deposit|certificate|bank"]
  - [other_asset, "balance|deposit & with|at & government authority|npci|clearing house|ccil|court|gst|tax"]
  - [cash_credit, "debit balance & saving|current|deposit", bank]
  - [cash_credit, "cash credit|overdraft|demand loan|revolving|credit card|working capital & !term loan|with bank|bank cash credit"]
  - [term_loan, "loan|advance & against & !gold|jewel|ornament|salary|expense|purchase|capital|bill|supply|travel"]
  - [corporate_bond, "certificate deposit|commercial paper"]
  - [short_term_loan, "intercorporate"]
  - [bank_deposit, "fixed deposit|term deposit|time deposit|bank deposit|deposit (with|in|at)|margin money|under lien|lien marked|cash collateral|term money|placement|shortterm deposit|sweep & !loan|fee"]
  - [bank_deposit, "deposit & bank & !current|saving"]
  - [government_security, "government|treasury|slr|approved|state development|gs|gilt|sovereign|uday & security|bond|bill|stock|investment|loan|slr|gs|htm|afs|hft|paper & !fund|loan to|sponsored|scheme|nonslr"]
  - [venture_fund, "venture (capital|fund)|aif|vcf|alternative investment|alternate investment|private equity|fund fund"]
  - [redeemable_share, "preference|fmp|fixed maturity plan|(close|closed) ended"]
  - [open_fund, "mutual fund|(liquid|overnight|debt|gilt|market|arbitrage|duration|bond|index|equity) (fund|scheme|plan)|open ended|direct (plan )?growth|etf|uti"]
  - [subsidiary, "subsidiary|joint venture|associate|jv & !loan|advance|receivable|due|recoverable"]
  - [corporate_bond, "security receipt|securitisation|pass through & investment|security receipt|certificate|tranche & !loan|receivable", "Receipts and certificates need a maturity date, or else belong under unlisted_equity."]
  - [corporate_bond, "bond|debenture|debt (security|instrument)|psu|nonslr & !share|equity|loan|application"]
  - [unlisted_equity, "unlisted|unquoted|share & unlisted|unquoted|cooperative|society|federation|private|pvt & !loan|premium"]
  - [listed_equity, "listed|quoted|reit|invit & !loan"]
  - [unlisted_equity, "share|equity & !loan|advance|application|call|home|housing", "The name does not say whether the shares are listed."]

  # Advances.
  - [bill, "bill|invoice|cheque|lc|treds & discount|discounted|discounting|purchased|purchase|negotiated|rediscounted|rediscounting|factoring|factored|treds"]
  - [bill, "factoring|factored|bpd|ibp|ibd|fbp|bill receivable"]
  - [fixed_asset, "rou|cwip|capital cwip|leasehold|investment property|gross block|fixed asset|tangible & !loan|advance|intangible"]
  - [term_loan, "(rent|rental) discounting|suit filed|arbitration|decreed & !fee|charge|expense"]
  - [lease, "lease|leased|leasing & !rent|deposit|discounting|line|loan"]
  - [other_asset, "repossessed|held for sale|nonbanking|acquired (in satisfaction|property|asset)|sarfaesi|seized|auction & !charge|expense|loan"]
  - [term_loan, "employee|director & loan|housing|vehicle & loan|housing advance|vehicle advance", staff]
  - [other_asset, "advance & employee|salary|festival|travel|travelling|tour|expense|creditor|capital|rent|imprest|other|sundry|dealer|supply|purchase|contractor|kind|temporary|legal|trade|$things & !loan|term advance"]
  - [bank_current_account, "current account|escrow|nostro|(collection|disbursement|payment|operating|operative|dividend|saving|pool) (bank|account)|balance (with|in|at)|(cash|balance) .*bank|bank (balance|account)|house bank|bank .*(main|incoming|outgoing|collection|disbursement|clearing|settlement|atm|neft|rtgs|imps|upi|nach|cms) & !loan to|term loan|receivable"]
  - [short_term_loan, "gold|jewel|ornament|pledge|shortterm|bridge|crop|packing credit|preshipment|supply chain|trade advance & $lending|pledge|credit & !receivable from|investment"]
  - [term_loan, "loan|hire purchase|stock on hire|microfinance|jlg|shg|refinance|line credit|buyer credit|direct (lending|finance|assistance)|lrd|on lending|principal & !charge|fee|insurance|clearing|suspense"]
  - [term_loan, "$loan_kinds & $lending|emi|npa|standard|credit & !charge|fee"]
  - [term_loan, "emi|instalment & receivable|due|overdue|debtor", "Instalments due hold both principal and interest."]

  # Other assets.
  - [intangible, "software|intangible|goodwill|trademark|brand|patent|website|licence|license & !amc|maintenance|subscription|support|renewal|rent|advance"]
  - [other_asset, "receivable|recoverable|debtor|due from|claim|stock|inventory|stamp (in|on) hand|adhesive|suspense|clearing|settlement|imprest|other asset|derivative|unbilled|wallet|deaf|plan asset|coin & !stock exchange"]
  - [profit_and_loss, "$costs|gratuity|leave|pension|pf|epf|esi|esic|tax|cess|gst|rate|security|hire|running|premium|miscellaneous|general|round|rounding|esop & !$held|loan|deposit|fund|equipment|fitting|furniture|installation|building|purifier|cooler|investment|government", debit]
  - [fixed_asset, "$things"]
  - [profit_and_loss, "$earnings|received|receipt|miscellaneous|rent|sale|round|rounding & !$held", credit]

  # What the name only hints at.
  - [bank_current_account, "bank|current|saving", weak]
  - [term_borrowing, "loan|bank|finance|company|institution|debt", weak]
  - [term_deposit, "deposit", weak]
  - [expense_payable, "$costs|expense|fee|charge", weak]
  - [equity_capital, "capital|share|equity & !good|working|expense", weak]
  - [reserves, "fund|premium", weak]
  - [term_loan, "$lending|$loan_kinds|npa|substandard|doubtful", weak]
  - [government_security, "htm|afs|hft|security|government|slr", weak]
  - [corporate_bond, "investment", weak]
  - [open_fund, "fund|unit", weak]
  - [other_asset, "deposit|advance|$costs|$taxes", weak]
  - [accrued_interest_receivable, "interest", weak]
  - [accrued_interest_payable, "interest", weak]

  # On the side that the head does not usually take.
  - [bank_current_account, "current account|escrow|collection account|disbursement account", credit, company, "A bank account in credit may be an overdraft."]
  - [reserves, "reserve|surplus", debit, weak]
  - [equity_capital, "call in arrear|call unpaid|treasury share", debit]

# What a ledger group says of the accounts in it: [words, the heads or families that belong there, marks...]. Of those
# heads, the first on an account's side is its default; `firm` means that the default needs no second look. One
# marked debit or credit counts only for accounts on that side, and a `broad` one tells only the side. A group
# that is not here is read as an account's name is.
groups:
  - ["profit loss|reserve|surplus|other equity|retained & !income|expense|statement|interest|cash|bank|provision|^profit loss( account)?$", [reserves, own_funds, npa_provision, loan_provision, investment_provision, interest_suspense, other_provision], firm]
  - ["income|expense|revenue|finance cost|employee (benefit|cost)|profit loss|^(sale|purchase)|cost|overhead|interest (earned|paid)|establishment & !$held|provision for|tax asset|comprehensive|amortised cost|at cost|asset|miscellaneous expense asset", [profit_and_loss], firm]
  - ["^e$|^provision( contingency| made| writeoff)?$|^tax$", [profit_and_loss], debit]
  - ["^(i|r)$", [profit_and_loss], credit]
  - ["capital account|shareholder|own fund|net worth|^equity$|^capital$", [equity_capital, own_funds]]
  - ["duty|statutory (due|liability)", [statutory_dues, other_asset, other_provision], firm]
  - ["other|current & liability", [other_liability, other_liabilities, working_capital_borrowing, own_funds]]
  - ["^(shortterm |term |other )?provision( contingency)?$", [other_provision, other_liabilities, fixed_asset, reserves]]
  - ["^(trade |account |other )?payable$|creditor", [sundry_creditor, other_liabilities, other_asset], firm]
  - ["bank (overdraft|cash credit)", [working_capital_borrowing, bank_current_account], firm]
  - ["borrowing other than|^(secured |unsecured |term |shortterm |other )?borrowing( .*amortised cost)?$|loan liability|loan fund", [term_borrowing, funding, accrued_interest_payable, redeemable_preference]]
  - ["^(secured|unsecured) loan$", [term_borrowing, term_loan, funding, advances, accrued_interest_payable]]
  - ["^debt security", [bond, funding, accrued_interest_payable]]
  - ["deposit asset", [other_asset, bank_deposit]]
  - ["^(customer )?deposit( other account)?$", [term_deposit, other_asset, funding, bank_deposit, unclaimed_deposit, accrued_interest_payable, other_liability]]
  - ["cash & bank|equivalent|rbi", [bank_current_account, money, accrued_interest_receivable, open_fund]]
  - ["^bank( account| balance)?$|balance with (other )?bank|bank balance", [bank_current_account, money, working_capital_borrowing, accrued_interest_receivable]]
  - ["^(current |other |term |shortterm )?investment$", [corporate_bond, investments, bank_deposit, reverse_repo, call_money, investment_provision, accrued_interest_receivable, fixed_asset]]
  - ["^(shortterm |term )?loan advance|^loan( asset| portfolio| book| .*amortised cost)?$|^advance$|financing activity", [term_loan, advances, other_asset, accrued_interest_receivable, loan_provision, npa_provision, interest_suspense, advance_income]]
  - ["fixed asset|property plant|premises|^tangible", [fixed_asset, intangible], firm]
  - ["debtor|^(trade |account |other )?receivable$", [other_asset, other_assets, advances, other_provision], firm]
  - ["other & asset", [other_asset, other_assets, money, other_liabilities]]
  - ["suspense", [other_asset, other_liability, other_liabilities]]
  - ["^(financial |total )?asset$|current asset|application fund|^a$|property asset", [other_asset, money, investments, advances, other_assets, other_liabilities], broad]
  - ["^(financial |total |equity |capital )?liability( equity)?$|source fund|^l$", [other_liability, own_funds, funding, other_liabilities, fixed_asset], broad]
  - ["^balance sheet|^bs$", [other_asset, other_liability, own_funds, funding, other_liabilities, money, investments, advances, other_assets], broad]
