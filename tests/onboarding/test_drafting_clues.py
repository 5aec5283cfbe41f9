"""What a draft makes of names, headings and codes that are not the sample lender's."""

import random
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
import yaml

from almanac import rulebook
from almanac.book.tables import TABLES
from almanac.onboarding import codes, headings, names
from almanac.onboarding.drafts import Draft
from almanac.onboarding.grids import grids_in
from almanac.onboarding.heads import Account, guess_heads
from almanac.onboarding.lenders import draft_lender_types, terms_of
from almanac.onboarding.periods import lasting_patterns, reporting_date
from almanac.onboarding.profiles import first_profiles
from almanac.onboarding.registers import place_register
from almanac.onboarding.terms import draft_terms
from almanac.onboarding.wording import vocabulary
from harness import AS_OF, REPOSITORY
from invented_exports import save

LABELLED = REPOSITORY / "tests" / "exports"


def guessed(*rows, is_bank=False):
    """Each row is a code, a name, a balance and any groups."""
    accounts = [Account(str(code), name, Decimal(balance), tuple(groups)) for code, name, balance, *groups in rows]
    guess_heads(accounts, is_bank)
    return accounts


def labelled_names():
    ledgers = yaml.safe_load_all((LABELLED / "account_names.yaml").read_text())
    for lender, sides in (each for ledger in ledgers for each in ledger.items()):
        for side, by_head in sides.items():
            for heads, listed in by_head.items():
                yield from ((name, 1 if side == "debit" else -1, lender == "bank", heads.split("|")) for name in listed)


def without_vowels(name):
    return re.sub(r"[A-Za-z]{7,}", lambda word: word[0][0] + re.sub("(?i)[aeiou]", "", word[0][1:]), name).upper()


@pytest.mark.parametrize(("written", "least"), [(str, 0.98), (without_vowels, 0.9), (lambda name: name[:20], 0.9)])
def test_a_name_and_a_side_alone_give_most_heads(written, least):
    wrong, labelled = [], list(labelled_names())
    for name, side, is_bank, heads in labelled:
        (account,) = guessed((1, written(name), side), is_bank=is_bank)
        if account.head not in heads:
            wrong.append((account.name, account.head))
    assert len(wrong) <= (1 - least) * len(labelled), str(wrong)


def made_up(column, row, draw):
    kind = column[1:] if column.startswith("-") else TABLES["positions"].columns[column].kind
    listed = {
        "rate_type": ["Fixed", "Floating"],
        "asset_class": ["STD", "STD", "SUB"],
        "secured": ["Secured", "Unsecured"],
        "frequency": ["Monthly", "Quarterly"],
        "currency": ["INR"],
        "text": ["North", "South"],
    }
    if choices := listed.get(column) or listed.get(kind):
        return choices[row % len(choices)]
    if kind in ("date", "past"):
        is_past = column in ("-past", "start_date", "overdue_since", "interest_from")
        days = -draw.randint(1, 900) if is_past else draw.randint(1, 30 if "next" in column else 2000)
        return f"{AS_OF + timedelta(days):%d/%m/%Y}"
    if kind in ("id", "key", "serial"):
        return row + 1 if kind == "serial" else f"X{row:05}"
    return (
        draw.randint(1, 28)
        if kind == "count"
        else round(draw.uniform(*((7, 24) if kind == "percent" else (1e5, 9e6))), 2)
    )


def test_headings_and_their_values_give_most_columns(tmp_path):
    draw, wrong, count = random.Random(3), [], 0
    for register in yaml.safe_load((LABELLED / "headings.yaml").read_text()):
        rows = [[made_up(column, row, draw) for column in register.values()] for row in range(6)]
        save(tmp_path / "register.csv", "|".join(register), rows)
        (grid,) = grids_in(tmp_path / "register.csv", tmp_path)
        profiles = first_profiles(grid, AS_OF)
        draft = Draft(grid, "positions", profiles, place_register(profiles))
        draft_terms(draft, set())
        found = {(values.heading, name) for name, values in draft.columns.items()}
        wanted = {each for each in register.items() if not each[1].startswith("-")}
        wrong, count = [*wrong, *sorted(found ^ wanted)], count + len(wanted)
    assert len(wrong) <= 0.02 * count, str(wrong)


def test_every_clue_names_a_head_or_column_that_exists():
    heads = vocabulary("heads")
    assert {clue[0] for clue in heads["clues"]} <= rulebook.heads().keys()
    assert all(names.heads_in([name]) for _, listed, *_ in heads["groups"] for name in listed)
    for kind in headings.KINDS:
        assert {clue[0] for clue in vocabulary("columns")[kind]} <= {"none", *TABLES[kind].columns}


@pytest.mark.parametrize(
    ("name", "balance", "groups", "head", "doubt"),
    [
        ("TL - Zeta Capital Ltd", -9, ["Secured Loans", "Loans (Liability)"], "term_borrowing", ""),
        ("Zeta Capital", -9, ["Secured Loans"], "term_borrowing", "Only its group"),
        ("Term Loan", -9, ["Capital Account"], "term_borrowing", "but it is under Capital Account"),
        ("Gold Loan", -9, ["Direct Incomes"], "profit_and_loss", ""),
        ("Audit Fees", -9, ["Current Liabilities"], "expense_payable", "only hints"),
        ("NCD Series 4", -9, ["Subordinated Liabilities"], "subordinated_debt", ""),
        ("Home Loans", 9, ["Interest Accrued"], "accrued_interest_receivable", ""),
        ("Standard Assets", -9, ["Provisions"], "loan_provision", ""),
        ("Standard Assets", 9, ["Provisions"], "profit_and_loss", ""),
        ("Series 7", -9, ["Note 14 - Debt Securities"], "bond", "Only its group"),
        ("Machinery", 9, ["VI. ADVANCES"], "term_loan", "its place in the ledger"),
        ("Ramesh & Sons", -9, ["Sundry Creditors"], "sundry_creditor", ""),
        ("Ramesh & Sons", -9, [], "other_liability", "Nothing but its side"),
    ],
)
def test_a_group_decides_narrows_or_raises_a_doubt(name, balance, groups, head, doubt):
    (account,) = guessed((name, "", balance, *groups))
    assert (account.head, doubt in account.doubt, bool(account.doubt)) == (head, True, bool(doubt))


def test_neighbours_speak_unless_the_ledger_is_in_no_order():
    loans = [(21, "Housing Loan", 5), (22, "Sahyog", 5), (23, "Vehicle Loan", 5)]
    account = guessed(*loans)[1]
    assert (account.head, "beside Housing Loan" in account.doubt) == ("term_loan", True)
    mixed = [
        (number, ["Cash", "Rent Paid", "Share Capital"][number % 3], -1 if number % 3 == 2 else 1)
        for number in range(30, 50)
    ]
    assert guessed(*loans, *mixed)[1].head == "other_asset"


def test_usual_codes_are_known_and_others_are_left_to_ask():
    assert codes.translated("asset_class", ["STD", "SMA-1", "SUB", "DBT-2", "Loss", "ZQ"]) == {
        "STD": "standard", "SMA-0": "standard", "SMA-1": "standard", "SMA-2": "standard", "SUB": "substandard",
        "DBT-1": "doubtful", "DBT-2": "doubtful", "DBT-3": "doubtful", "ZQ": "?",
    }  # fmt: skip
    assert codes.translated("frequency", ["Monthly", "QLY", "H", "Fortnight"]) == {
        "QLY": "3M",
        "H": "6M",
        "Fortnight": "2W",
    }


@pytest.mark.parametrize(
    ("name", "pattern", "day"),
    [
        ("TrialBal_Sep-26", "TrialBal*", AS_OF),
        ("Market Borrowings September 2026", "Market Borrowings*", AS_OF),
        ("LoansSep26", "Loans*", AS_OF),
        ("20260930_Decreed Loans", "*Decreed Loans*", AS_OF),
        ("Deposits as on 30th Sept 2026", "Deposits as on*", AS_OF),
        ("TB_Q2FY27_31.12.2026", "TB*", date(2026, 12, 31)),
        ("Marathwada", "Marathwada*", None),
    ],
)
def test_a_files_name_gives_its_date_and_a_pattern_without_it(name, pattern, day):
    assert (lasting_patterns(name)[0], reporting_date([], [name])) == (pattern, day)


@pytest.mark.parametrize(
    ("name", "groups", "drafted"),
    [
        ("Secured NCDs", [], ("debenture", "", "true")),
        ("Un-secured Non Conv. Debentures - Retail", [], ("debenture", "retail", "false")),
        ("NCD Series 2 - Alpha Bank", [], ("debenture", "", "")),
        ("NCDs subscribed by banks", [], ("debenture", "bank", "")),
        ("CCD Series A", [], ("convertible_debenture", "", "")),
        ("Optionally Convertible Debentures", ["Unsecured Loans"], ("convertible_debenture", "", "false")),
        ("PDI 2024", [], ("perpetual_debt", "", "")),
        ("Perpetual Subordinated NCD", [], ("perpetual_debt", "", "")),
        ("Perpetual Preference Shares", [], ("perpetual_preference", "", "")),
        ("TL - Alpha Bank", ["Secured Loans"], ("term_borrowing", "bank", "true")),
        ("TL - Beta Small Finance Bank", [], ("term_borrowing", "bank", "")),
        ("TL 7", ["Term Loans from Banks"], ("term_borrowing", "bank", "")),
        ("TL - Zeta Finance Ltd", ["Term Loans from Banks"], ("term_borrowing", "", "")),
        ("Term loans from banks and FIs", ["Secured and unsecured"], ("term_borrowing", "", "")),
        ("Borrowings other than from banks", [], ("term_borrowing", "", "")),
        ("Term loan - World Bank", [], ("term_borrowing", "", "")),
        ("Loan from directors", [], ("term_borrowing", "related_party", "")),
        ("Interest payable - Alpha Bank", ["Secured Loans"], ("accrued_interest_payable", "", "")),
    ],
)
def test_a_borrowings_name_gives_its_instrument_and_only_a_plain_lender_or_security(name, groups, drafted):
    (account,) = guessed((name, "", -9, *groups))
    assert (account.head, *terms_of(account).values()) == drafted


@pytest.mark.parametrize(
    ("heading", "written", "head", "values", "remark"),
    [
        ("Held", ["MF", "Insurance", "Retail/HNI", "Bank"], "debenture",
         {"Insurance": "insurer", "MF": "mutual_fund", "Retail/HNI": "retail"}, ""),
        ("Subscriber Type", ["MF", "QIB"], "debenture", {"MF": "mutual_fund"}, "QIB"),
        ("Held", ["MF", "QIB"], "debenture", None, ""),
        ("Held", ["Retail", "Corporate"], "debenture", None, ""),
        ("Held", ["MF", "Bank"], "term_loan", None, ""),
    ],
)  # fmt: skip
def test_a_funding_registers_lender_types_are_found_and_translated(tmp_path, heading, written, head, values, remark):
    rows = [[f"N{row}", 1000 + row, written[row % len(written)]] for row in range(12)]
    save(tmp_path / "register.csv", f"ISIN|Outstanding|{heading}", rows)
    (grid,) = grids_in(tmp_path / "register.csv", tmp_path)
    profiles = first_profiles(grid, AS_OF)
    draft = Draft(grid, "positions", profiles, place_register(profiles))
    draft_lender_types(draft, {head})
    assert draft.mapping().get("values", {}).get("counterparty_type") == values
    assert [remark in each for each in draft.remarks] == [True] * bool(remark)
