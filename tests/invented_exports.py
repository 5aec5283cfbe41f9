"""Two invented lenders' exports, as an ERP and a core banking system might write them. Their ledgers tie."""

import csv
import random
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from harness import AS_OF


def save(path, header, rows, titles=(), delimiter=","):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows([*([title] for title in titles), header.split("|"), *rows])


def after(months, day=None):
    return AS_OF + relativedelta(months=months, day=day)


def annuity(balance, rate, count, per_year=12):
    growth = rate / 100 / per_year
    return round(balance * growth / (1 - (1 + growth) ** -count))


def added(rows, amount, key=None, *values):
    return round(sum(row[amount] for row in rows if key is None or row[key] in values), 2)


def housing_company(folder, loans=60):
    """Gives each account's head. The ledger has codes and no groups, and no register names an account."""
    draw, day = random.Random(1), "{:%d.%m.%Y}".format
    book = []
    for number in range(loans):
        balance, rate, left = round(draw.uniform(4e5, 6e6), 2), draw.choice([8.75, 9.4, 11.25]), draw.randint(20, 200)
        product, stage = ["HL-SAL", "HL-SENP", "NHL"][number % 3], "SSA" if number == 7 else "STD"
        book.append([f"HF{number:07}", f"Borrower {number}", product, day(after(-30, 12)), round(balance * 1.3, -3)])
        book[-1] += [balance, rate, "VAR", day(after(3, 1)), annuity(balance, rate, left), day(after(1, 5)), left]
        book[-1] += [day(after(left, 5)), round(draw.uniform(40, 80), 1), stage, round(balance * 0.004, 2)]
    header = "LAN|CUST_NM|PROD_CD|FIRST_DISB_DT|SANC_AMT|PRIN_OS|CURR_ROI|RT_TYP|NXT_REPRICE_DT|EMI_AMT|NXT_DUE_DT"
    save(folder / "LMS_ALM_20260930.csv", f"{header}|BAL_TENOR|MAT_DT|LTV|IRAC_CD|ECL_AMT", book)
    debts = [
        ["B-01", "Alpha Bank", "Bank TL", 4.25, 8.6, "Qtly", "Mthly", day(after(36, 15))],
        ["B-02", "Beta Bank", "Bank TL", 3.5, 8.9, "Mthly", "Mthly", day(after(48, 15))],
        ["B-03", "National Housing Bank", "NHB Refinance", 3.5, 6.5, "Qtly", "Qtly", day(after(60, 1))],
        ["B-04", "Trustee", "NCD", 2.0, 9.1, "Bullet", "Yrly", day(after(25, 20))],
    ]
    header = "Deal Ref|Counterparty|Instrument|Outstanding (Cr)|Coupon|Repayment Freq|Int Freq|Final Maturity"
    save(folder / "Treasury Sept 2026.csv", header, debts)
    ledger = [
        (100100, "Eq Sh Cap", -3e7, "equity_capital"),
        (110100, "Sec Prem", -1e7, "reserves"),
        (110200, "Spl Res 29C", -2e6, "reserves"),
        (200100, "TL Alpha Bk", -4.25e7, "term_borrowing"),
        (200110, "Beta 2024 Tranche", -3.5e7, "term_borrowing"),
        (200190, "Unamort Proc Fee-Bank TL", 2.1e5, "term_borrowing"),
        (201100, "NHB Refin", -3.5e7, "refinance"),
        (202100, "Sec NCD", -2e7, "debenture"),
        (210100, "Int Accr-Borr", -9e5, "accrued_interest_payable"),
        (220100, "TDS Pybl", -1e5, "statutory_dues"),
        (230100, "ECL Stg 3", -added(book, 15), "loan_provision"),
        (300100, "IHL Prin", added(book, 5, 2, "HL-SAL", "HL-SENP"), "term_loan"),
        (300200, "Saral Vyapar", added(book, 5, 2, "NHL"), "term_loan"),
        (310100, "Alpha Bk Main", 8e6, "bank_current_account"),
        (320100, "Furn & Fix", 7e5, "fixed_asset"),
        (330100, "Sec Dep-Rent", 2e5, "other_asset"),
        (330200, "Adv Tax", 3e5, "other_asset"),
        (400100, "Int Inc-IHL", -9e6, "profit_and_loss"),
        (400200, "Saral Vyapar", -3e6, "profit_and_loss"),
        (400300, "Login Fees", -2e5, "profit_and_loss"),
        (400400, "Penal Chgs", -1e5, "profit_and_loss"),
        (400500, "Misc Inc", -1e4, "profit_and_loss"),
        (500100, "Int Exp-TL", 4e6, "profit_and_loss"),
        (500200, "Salaries", 2e6, "profit_and_loss"),
        (500300, "Vehicles", 1e5, "profit_and_loss"),
        (500400, "Rent", 3e5, "profit_and_loss"),
        (500500, "Depn", 1e5, "profit_and_loss"),
    ]
    ledger.insert(3, (110300, "Retained Earnings", -added(ledger, 2), "reserves"))

    def sap(amount):
        return f"{abs(amount):,.2f}{'-' if amount < 0 else ''}"

    rows = [["HF01", code, name, "INR", sap(net - 500), sap(700), sap(200), sap(net)] for code, name, net, _ in ledger]
    header = (
        "CoCd|G/L Acct|Short Text|Crcy|Balance Carryforward|Debit rept.period|Credit report per.|Accumulated Balance"
    )
    save(folder / "S_ALR_87012277_P06_2026.txt", header, rows, ["G/L Account Balances as on 30.09.2026"], "\t")
    return {str(code): head for code, _, _, head in ledger}


def cooperative_bank(folder):
    """Gives each account's head. Credits are positive throughout, and the loan dump names its accounts."""
    draw, day = random.Random(2), "{:%d-%m-%Y}".format
    loans, deposits = [], []
    for number in range(45):
        balance, left = round(draw.uniform(5e4, 9e5), 2), draw.randint(6, 80)
        account, scheme = [("21010", "LAHSG"), ("21020", "LAVEH"), ("21030", "LAGLD")][number % 3]
        instalment = 0 if scheme == "LAGLD" else annuity(balance, 10.5, left)
        loans.append(
            [f"0010{number:08}", "001", account, scheme, f"MEMBER {number}", day(after(-9, 3)), -balance, 10.5]
        )
        loans[-1] += [instalment, day(after(left, 3)), "ZQ" if number in (4, 5) else "STD", "N"]
    loans.append(["001099999999", "001", "21010", "LAHSG", "GONE", "01-01-2020", 0, 9, 0, "01-01-2025", "STD", "Y"])
    header = "FORACID|SOL_ID|GL_SUB_HEAD_CODE|SCHM_CODE|ACCT_NAME|ACCT_OPN_DATE|CLR_BAL_AMT|INT_RATE|FLOW_AMT"
    save(folder / "LAA_30092026.txt", f"{header}|EI_PERD_END_DATE|ASSET_CLS|ACCT_CLS_FLG", loans, delimiter="|")
    for number in range(40):
        amount, grows, opened = draw.randrange(10, 900) * 1000 + number, number % 2, AS_OF - timedelta(40 + number)
        deposits.append(
            [7000 + number, "KTD" if grows else "FDQ", day(opened), 730, amount, 7.25, "C" if grows else "Q"]
        )
        deposits[-1] += [day(opened + timedelta(730)), round(amount * 1.1545) if grows else amount]
    save(folder / "TDREG_SEP26.csv", "RCPTNO|SCHEME|OPNDT|PERIOD DAYS|DEPAMT|INTRT|INTFREQ|DUEDT|MATVAL", deposits)
    gilts = [
        ["IN0020230085", "7.18% GS 2033", "HTM", 3e6, 2.97e6, 7.18, day(date(2033, 8, 14)), 3.05e6],
        ["IN0020220151", "7.26% GS 2033", "AFS", 2e6, 2.013e6, 7.26, day(date(2033, 2, 6)), 2.04e6],
    ]
    save(folder / "SLR_30092026.csv", "ISIN|SECURITY|CATG|FACE VAL|BOOK VAL|CPN|MAT DT|MKT VAL", gilts)
    ledger = [
        ("11010", "SHARE CAP", "CAPITAL", 2e6, "equity_capital"),
        ("11510", "BLDG FUND", "RESERVE FUND & OTHER RESERVES", 1e6, "reserves"),
        ("11520", "BDDR", "RESERVE FUND & OTHER RESERVES", 2e5, "npa_provision"),
        ("12010", "SB GEN", "DEPOSITS", 6e6, "savings_deposit"),
        ("12020", "CD INDL", "DEPOSITS", 1e6, "current_deposit"),
        ("12030", "KALPATARU", "DEPOSITS", added(deposits, 4, 1, "KTD"), "term_deposit"),
        ("12040", "FD QTLY", "DEPOSITS", added(deposits, 4, 1, "FDQ"), "term_deposit"),
        ("13010", "INT PBL ON DEP", "OTHER LIABILITIES", 3e5, "accrued_interest_payable"),
        ("13020", "PAY ORDER", "OTHER LIABILITIES", 4e4, "bills_payable"),
        ("20010", "CASH", "CASH & BANK BALANCES", -9e5, "cash"),
        ("20020", "MSC BANK", "CASH & BANK BALANCES", -2e6, "bank_current_account"),
        ("20510", "GOVT SEC", "INVESTMENTS", -added(gilts, 4), "government_security"),
        ("21010", "HSG LN", "ADVANCES", added(loans, 6, 2, "21010"), "term_loan"),
        ("21020", "VEHICLE", "ADVANCES", added(loans, 6, 2, "21020"), "term_loan"),
        ("21030", "GOLD LN", "ADVANCES", added(loans, 6, 2, "21030"), "short_term_loan"),
        ("21040", "CC HYP", "ADVANCES", -1.5e6, "cash_credit"),
        ("22010", "VEHICLE", "FIXED ASSETS", -4e5, "fixed_asset"),
        ("31010", "HSG LN", "INCOME", 8e5, "profit_and_loss"),
        ("41010", "SB GEN", "EXPENDITURE", -1e5, "profit_and_loss"),
    ]
    ledger.insert(1, ("11500", "STAT RES", "RESERVE FUND & OTHER RESERVES", -added(ledger, 3), "reserves"))
    rows = [[code, name, group, f"{net:.2f}"] for code, name, group, net, _ in ledger]
    save(folder / "GLBAL_30092026.csv", "GL_CODE|GL_DESC|GL_GROUP|CLOSING_BAL", rows)
    return {code: head for code, _, _, _, head in ledger}
