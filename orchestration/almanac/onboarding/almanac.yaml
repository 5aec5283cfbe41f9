
# Every setting is described in docs/settings.md. Remove a # to use one.

# unit: crore          # of the printed return: crore, lakh, thousand or rupee
# tolerance: 1.00      # rupees allowed between a ledger account and its contracts
# lock_in: 3m          # how long after start_date a fixed deposit may be withdrawn

# When undated balances will be paid or received, in per cent.
# Without one, an outflow goes in the first bucket and an inflow in the last.
# assumptions:
#   sls:
#     sundry_creditor: {14d: 40, 3m: 60}

# The board's own limits.
# limits:
#   - {statement: sls, up_to: 1y, cumulative: true, limit_pct: 10, warning_pct: 8}

# Only for files that do not use Almanac's column names.
# extracts:
#   - file: Loan Dump*.xlsx
#     kind: positions
#     columns: {id: Loan A/c No, principal: POS (Rs.)}
#     constants: {gl_code: "1000", repayment: emi, frequency: 1M}
