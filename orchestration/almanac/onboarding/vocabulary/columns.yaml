# What a heading says of its column. Model-written from the reports of Indian ledgers, loan systems and treasuries.
#
# A clue is [column, words, marks...], with words as in heads.yaml, and earlier clues win. The values under the heading
# must also be of the column's kind. `none` is a heading that Almanac has no use for, and keeps it from later clues.
# Marks: weak (taken only if nothing better is there, and doubted), fair (likewise, but not doubted), and tests of the
# values: dated, past, future, near (within a cycle of the reporting date), far, small, unique, repeated, few, and coded
# (known codes).

lists:
  contract: >-
    loan|account|agreement|contract|deal|deposit|fd|fdr|td|rd|receipt|certificate|pledge|facility|tranche|folio|bill
    |borrowing|drawdown|guarantee|bg|lc|ticket|instrument|security|investment|proposal|prospect|application|file|case|gl|trade|ncd|series|isin|acquisition
  key: number|id|reference|code|key
  opened: >-
    start|disbursement|opening|issue|allotment|drawdown|drawal|availment|availed|pledge|purchase|acquisition|placement
    |investment|deposit|value|booking|deal|settlement|origination|commencement|effective|loan|agreement|contract|renewal
  other_sums: >-
    overdue|arrear|interest|charge|penal|fee|provision|ecl|sanction|original|disbursement|opening|previous|paid|collected
    |received|repaid|writeoff|limit|undisbursed|undrawn|average|maturity|minimum|instalment|emi|tenure|percent|unit|last

trial_balance:
  - [opening_dr_cr, "opening & debit credit|credit debit|flag|sign|type"]
  - [dr_cr, "debit credit|credit debit|^dc$|^d c$|^sign$|balance (type|flag|sign|side)|^flag$|^side$|^type$|^_$"]
  - [opening, "opening|start & debit credit|credit debit"]
  - [balance, "debit credit|credit debit & !transaction|period"]
  - [opening_debit, "opening|start|starting|forward|carryforward & debit"]
  - [opening_credit, "opening|start|starting|forward|carryforward & credit"]
  - [opening, "opening|start|starting|forward|carryforward"]
  - [none, "previous|last|comparison|budget|variance|difference|average|foreign|fcy|percent|serial"]
  - [debit, "closing|accumulated|cumulative|net|end|ytd balance & debit"]
  - [credit, "closing|accumulated|cumulative|net|end|ytd balance & credit"]
  - [debit_movement, "transaction|period|during|month|ptd|ytd|report|reporting|current & debit"]
  - [credit_movement, "transaction|period|during|month|ptd|ytd|report|reporting|current & credit"]
  - [debit, "debit"]
  - [credit, "credit"]
  - [balance, "closing|accumulated|cumulative|end|clear|ytd & !date|code"]
  - [none, "transaction|change|ptd"]
  - [balance, "balance|outstanding & !sheet", fair]
  - [balance, "amount|net|value|total", fair]
  - [ledger_group, "group|parent|schedule|category|class|nature|type|fs|fsv|statement|major|section|under|level|primary|main head|bs|sheet|note|hierarchy|line item", repeated]
  - [none, "branch|company|centre|center|segment|currency|sol|entity|business|department", few]
  - [gl_code, "gl|account|ledger|head|subhead|natural|nominal & code|number|id & !name|description"]
  - [gl_code, "^(code|gl|glcode|saknr|hkont|racct|cgl|bgl)$|combination|flexfield|concatenated|string|natural account"]
  - [name, "name|description|particular|title|head account|^txt"]
  - [gl_code, "account|ledger|gl|head", coded]
  - [name, "account|ledger|gl|head|subhead|item", fair]

schedules:
  - [none, "outstanding|balance|opening|closing|paid|total|rate"]
  - [id, "$contract & $key"]
  - [id, "^(id|lan|isin|loan|account|reference|series|facility|instrument)$", fair]
  - [due_date, "due|payment|instalment|emi|repayment|schedule|demand|flow|redemption & date & !next|first|last|maturity|start"]
  - [due_date, "^date$", fair]
  - [principal, "principal|redemption"]
  - [interest, "interest|coupon"]

positions:
  # Dates.
  - [next_reset_date, "reset|(rate|interest) (change|review|adjustment|conversion|fixing|fixation)|next (interest )?rate|fixed (until|upto|till) & !last|previous|frequency"]
  - [maturity_date, "closure|closing|review", future, fair]
  - [none, "birth|dob|npa|report|as on|as at|run date|extract|kyc|insurance|valuation|closure|closing|review|record|class|business|reset", dated]
  - [option_date, "call|put|option"]
  - [withdrawable_from, "lock|lockin"]
  - [overdue_since, "overdue|arrear|default|delinquent|delinquency|irregular|unpaid|oldest & !day", past]
  - [interest_from, "interest|coupon|ip & upto|up to|till|until|last|previous|from|through & !next", past]
  - [capitalised_until, "capitalised|capitalized|capitalisation"]
  - [next_interest_date, "next & interest|coupon|ip & !principal"]
  - [next_due_date, "next|upcoming & !renewal"]
  - [principal_from, "moratorium|holiday|grace & end|upto|till|until|date"]
  - [principal_from, "repayment|emi|instalment|principal|amortisation|due & start|first|commencement|from|opening"]
  - [maturity_date, "maturity|redemption|expiry|matures|terminal|termination|final|end|valid|validity|repayment (by|on)"]
  - [maturity_date, "last & emi|instalment|due|repayment & !paid|received", future]
  - [none, "last|previous", dated]
  - [start_date, "disbursement|drawdown|drawal|availment|start|opening|pledge"]
  - [start_date, "$opened", past, fair]
  - [maturity_date, "due|repayment|payment|renewal", far, fair]
  - [next_due_date, "due|emi|instalment|demand|meeting|repayment", near, fair]
  - [maturity_date, "due|repayment|payment", fair]
  - [start_date, "sanction|date", past, weak]

  # Codes. Those of repayment are sorted out by terms.py, from all the headings that hold them.
  - [dr_cr, "debit credit|credit debit|^dc$|balance (type|flag|sign)", coded]
  - [asset_class, "irac|iracp|npa|sma|asset (class|category|code|status|type|quality)|^class|main class|health|prudential & !date|provision|amount|previous|sub class", coded]
  - [asset_class, "irac|iracp|asset (class|quality)|npa (class|category|status|code|flag)|main class|health code & !date|provision|amount|previous|sub class"]
  - [rate_type, "fixed|floating|(rate|interest) (type|basis|nature|flag|mode|option|category|code)|type (rate|interest)", coded]
  - [rate_type, "fixed floating|floating fixed|rate type"]
  - [day_count, "day|daycount|basis|convention|method|calculation|dcc", coded]
  - [currency, "currency", coded]
  - [secured, "secured", coded]
  - [listed, "listed|quoted", coded]
  - [statutory, "slr|statutory", coded]
  - [asset_class, "class|category|stage", coded, fair]
  - [asset_class, "status", coded, fair]

  # Counts.
  - [days_overdue, "dpd|(overdue|arrear|par|delinquent|delinquency|default|late) day|day (in )?(overdue|arrear|late|delinquent|default)|^par$|ageing|aging & !bucket|maximum|max|peak|previous"]
  - [advance_instalments, "advance & emi|instalment & !amount"]
  - [none, "emi|instalment|month & paid|overdue|arrear|billed|elapsed|completed|bounce & number|count|paid|month", small]
  - [instalments_left, "remaining|balance|future|outstanding|unbilled & emi|instalment|tenure|term|month & !amount|day|principal"]
  - [none, "moratorium|holiday|grace|lock|reset|remaining|seasoning|price|modified", small]
  - [tenure, "tenure|^(loan |original |deposit |repayment |sanction )?(term|period)( in)?( month| day| year)?$|^month$"]
  - [tenure, "number|total|count & emi|instalment & !amount", fair]
  - [due_day, "(due|emi|cycle|billing|instalment|repayment) (day|date)|^cycle$"]

  # Rates.
  - [none, "penal|penalty|spread|benchmark|mclr|plr|base rate|ltv|margin percent|provision (percent|rate)|ecl (percent|rate)|gst|tds|pd|lgd|purity|foir|gram|subvention|dividend|haircut|weight|wt", small]
  - [none, "gram|penal|penalty|tds|gst|undisbursed|undrawn|drawing power|previous|last month"]
  - [fx_rate, "exchange|fx|conversion|forex & rate"]
  - [share_pct, "share|colending|participation & percent|ratio|our|own & !amount|principal|outstanding"]
  - [flat_rate, "flat"]
  - [rate, "coupon|interest rate|rate interest|interest percent|(current|applicable|contract|lending|loan|deposit|card|customer|net|final|all in|annual|nominal) rate|^rate( percent)?$ & !type|original|sanction|amount"]
  - [rate, "irr|rate|reducing|apr|pricing|cost percent|^interest$ & !type|amount", fair]
  - [rate, "yield|ytm|eir|xirr|percent", weak]

  # Amounts.
  - [overdue_principal, "overdue|arrear|default|unpaid|billed & principal & !not|excluding|future|total outstanding"]
  - [overdue_interest, "overdue|arrear|default|unpaid|billed & interest & !not|reserve|emi"]
  - [accrued_interest, "accrued|accumulated|broken & !charge|fee|depreciation"]
  - [accrued_interest, "interest & payable|payment|receivable|provision|provided|due & !principal|future|total outstanding|unmatured|next", fair]
  - [accrued_interest, "interest & outstanding|balance & !principal|future|total outstanding|unmatured", weak]
  - [overdue_principal, "principal & due & !not|next|future", fair]
  - [provision, "provision|ecl|impairment|allowance & !interest|percent"]
  - [maturity_amount, "maturity|redemption & amount|value|proceed|balance"]
  - [market_value, "market|fair value|current value|nav value|present value & !price|rate|gain|loss|collateral|property|gold|security value|appreciation|depreciation"]
  - [carrying_amount, "book (value|balance|cost)|carrying|amortised cost|amortized cost|net (book|carrying)|holding (cost|value)"]
  - [minimum_balance, "minimum balance|min balance"]
  - [margin, "margin"]
  - [encumbered, "encumbered|(lien|pledged) (amount|value)"]
  - [instalment, "emi|instalment|epi|ewi|edi|eqi|annuity|rental|flow amount|repayment amount|weekly amount & !overdue|arrear|advance|number|count|outstanding|paid|due amount total|preemi|pre emi|bounce|date|day|remaining"]
  - [principal, "pos|pos amount|face value|nominal|par value|notional & !per|unit|future|$other_sums"]
  - [principal, "principal|capital & outstanding|balance|closing|current|remaining & !future|not due|$other_sums"]
  - [principal, "outstanding|clear balance|(ledger|closing|current|loan|account|deposit|eod) balance|^balance( amount)?$|aum|olb|utilised|utilized|utilisation & !total|future|gross|$other_sums", fair]
  - [principal, "^principal( amount)?$|(deposit|fd|fdr|td|investment|invested|bill|guarantee|bg|lc|placement) (amount|value)|amount (deposited|invested)", fair]
  - [original_amount, "disbursement|financed|finance amount|availed|drawn|drawdown|original|loan amount|issue (size|amount)|(pledge|advance) amount|amount (borrowed|raised) & !undrawn|undisbursed|rate|tenure|remaining|balance"]
  - [original_amount, "sanction & !rate|tenure|limit", fair]
  - [carrying_amount, "cost|purchase (value|amount|consideration)|acquisition & !percent|price|per|property|asset|irr|xirr|all in|fund|effective", fair]
  - [overdue_principal, "overdue|arrear & !interest|charge|day|month|number|count|bucket", weak]
  - [principal, "outstanding|balance|exposure|principal|amount|value & !$other_sums|collateral|property|security|gold|asset|income|appraised", weak]

  # Names and keys.
  - [gl_code, "gl|ledger|hkont|subhead|account head|natural account|cgl|bgl|combination|flexfield|reconciliation account|control account & !interest|income|name|description|number|balance|amount", repeated]
  - [gl_code, "gl|ledger & !interest|income|balance|amount|scheme|type|product|status", repeated, fair, few]
  - [counterparty_group, "(borrower|customer|promoter|counterparty|lender) group"]
  - [counterparty_type, "(borrower|customer|depositor|counterparty|lender|investor|subscriber) (type|category)|(type|category) (lender|investor|subscriber)|constitution", repeated]
  - [none, "branch|region|zone|state|city|centre|center|sol|address|mobile|phone|pan|aadhaar|email|officer|remark|comment|rating|nominee|pincode|group|old|legacy|collateral|purpose|gender"]
  - [id, "^(lan|isin|id|account|foracid)$|$contract & $key|^(lan|isin|id|account)$ & !customer|member|type|product|scheme|bank account|repayment", unique]
  - [id, "reference|isin|lan|series|identifier|^(loan|agreement|contract|deal|number|(loan|deposit) account)$", unique, fair]
  - [product, "product|scheme|facility|instrument|programme|program|(loan|deposit|account|security|borrowing|investment|asset) (type|category|nature)|(type|nature) (loan|deposit|borrowing|security|investment)|^(type|nature)$ & !amount|limit|id|number|date"]
  - [product, "category|segment|portfolio|vertical|business line", fair]
  - [counterparty, "customer|borrower|lender|depositor|investor|party|counterparty|issuer|member|holder|bank|institution|beneficiary|amc|fund house|source|hirer|lessee|partner|applicant|obligor|company|account name & !id|number|code|type|category"]
  - [counterparty, "name & !security|scheme|product|gl", fair]
  - [counterparty, "customer|borrower|member|depositor & id|number|code", fair]
  - [id, "security|description|name|particular|scrip", unique, fair]
  - [id, "serial", unique, fair]
  - [id, "lan|isin|(loan|account|agreement|contract|deal) $key", weak]

# Headings that say more of the codes under them.
interest_terms: "interest|coupon|ip|cumulative|payment option & !principal|repayment|emi"
principal_terms: "principal|repayment|emi|instalment|amortisation|amortization|redemption|collection|meeting"
frequency_heading: "frequency"
other_terms: "reset|compounding|rest|review|statement|gender|sex"
seldom_terms: "status|category|class|flag|rate type|fixed|floating & !interest|frequency|cumulative"
no_maturity: "insurance|policy|kyc|birth|valuation|document|reset|call|put"
closing_status: "status|closing|live|active"
equal_parts: "principal"
in_days: "day"
in_weeks: "week"
in_years: "year|yr"
counts_instalments: "emi|instalment"
face_value: "face value|nominal|par value"
ledger_title: "trial|tb|trialbal|general ledger"
ledger_heading: "gl|ledger|balance sheet"
amount_heading: "amount|value|balance|limit|number|principal|outstanding|cost|id|emi$|instalment$|interest$"
borrowers: "borrower|dpd|irac|npa|emi|disbursement|overdue|provision|ecl|arrear|pledge|issuer|market|nav|lien|folio"
lenders: "lender|depositor|investor|availed|drawdown|borrowing|put"
off_balance:
  guarantee: "guarantee|bg & !loan"
  letter_of_credit: "lc|letter credit"
  loan_commitment: "undisbursed|commitment|sanction not|pipeline"
  undrawn_limit: "undrawn|unutilised|unutilized"
