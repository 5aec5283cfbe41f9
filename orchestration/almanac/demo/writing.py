"""An invented lender's book, from its description in lenders/."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.tables import TABLES
from almanac.demo.portfolios import Contract, Portfolio
from almanac.onboarding.blank import refuse_if_used
from almanac.support.dates import add_term
from almanac.support.files import write_csv
from almanac.support.words import to_paisa

AS_OF = date(2026, 9, 30)
DEFAULT_REGIME = "nbfc"
LENDERS = Path(__file__).parent / "lenders"
BANNER = "# An invented lender, written by `almanac demo`."
FAMILY_CODES = {"money": 1100, "investments": 1200, "advances": 1300, "other_assets": 1400,
                "funding": 2100, "other_liabilities": 2200, "own_funds": 3100}  # fmt: skip
CRORE = 10**7
RESERVE = ("General reserve", "reserves")
Account = tuple[str, str]


def write_demo(book: Book, regime: str) -> None:
    """A folder that already holds this demo is left as it is, with whatever the user has tried in it."""
    lender = _description(regime)
    opening = f"{BANNER}\nregime: {regime}\n"
    if book.settings_file.is_file() and book.settings_file.read_bytes().startswith(opening.encode()):
        return
    refuse_if_used(book)
    folder = book.extracts(AS_OF)
    folder.mkdir(parents=True)
    contracts = [each for portfolio in lender["portfolios"] for each in Portfolio(**portfolio).contracts(AS_OF)]
    contracts += lender["contracts"]
    rates = {row["currency"]: Decimal(str(row["rate"])) for row in lender["files"].get("fx_rates", [])}
    ledger = _ledger(contracts, lender["balances"], rates)
    codes = _codes(ledger)
    placed = {(each["account"], each["head"]): each for each in lender["balances"]}
    if rulebook.of_regime("portal_rows", regime):
        placed[RESERVE] = {"line": "general_reserves"}
    write_csv(
        book.root / "chart.csv",
        ["gl_code", "name", "head", "line", "statutory"],
        [[code, *account, *map(placed.get(account, {}).get, ["line", "statutory"])] for account, code in codes.items()],
    )
    write_csv(
        folder / "trial_balance.csv",
        ["gl_code", "name", "debit", "credit"],
        [[code, account[0], max(ledger[account], 0), max(-ledger[account], 0)] for account, code in codes.items()],
    )
    files = defaultdict(list, lender["files"])
    for contract in contracts:
        family, code = (
            rulebook.heads()[contract["head"]].family,
            codes.get((contract.get("account", ""), contract["head"])),
        )
        name = {"advances": "loans", "funding": "funding", "off_balance_sheet": "off_balance_sheet"}.get(
            family, "treasury"
        )
        files[f"positions_{name}"].append(contract | ({"gl_code": code, "head": None} if code else {}))
    for name, rows in files.items():
        columns = TABLES["positions" if name.startswith("positions") else name].columns
        header = [column for column in columns if any(row.get(column) is not None for row in rows)]
        write_csv(folder / f"{name}.csv", header, ([row.get(column) for column in header] for row in rows))
    book.settings_file.write_text(opening + lender["settings"], encoding="utf-8")


def _description(name: str, scale: float = 1) -> dict[str, Any]:
    written = yaml.safe_load((LENDERS / f"{name}.yaml").read_text(encoding="utf-8"))
    lender: dict[str, Any] = {"settings": written.get("settings", ""), "portfolios": written.get("portfolios", [])}
    lender |= {part: [_resolved(row, scale) for row in written.get(part, [])] for part in ("contracts", "balances")}
    lender["files"] = {file: [_resolved(row, scale) for row in rows] for file, rows in written.get("files", {}).items()}
    for included, size in written.get("include", {}).items():
        for part, rows in _description(included, scale * size).items():
            lender[part] = rows | lender[part] if part == "files" else lender[part] + rows
    return lender


def _resolved(row: dict[str, Any], scale: float) -> dict[str, Any]:
    """The descriptions give amounts in crore, and dates as terms from the reporting date."""

    def value(name: str, given: Any) -> Any:
        kind = next((table.columns[name].kind for table in TABLES.values() if name in table.columns), None)
        if kind == "amount":
            return to_paisa(Decimal(str(given)) * Decimal(str(scale)) * CRORE)
        if kind == "date" and (term := re.fullmatch(r"(-?)(\d+[dmy])", str(given))):
            return add_term(AS_OF, term[2], -1 if term[1] else 1)
        return given

    return {name: value(name, given) for name, given in row.items()}


def _ledger(
    contracts: list[Contract], balances: list[dict[str, Any]], rates: dict[str, Decimal]
) -> dict[Account, Decimal]:
    ledger: dict[Account, Decimal] = defaultdict(Decimal)
    for account, amount in _postings(contracts, balances, rates):
        ledger[account] += amount if rulebook.heads()[account[1]].side == "inflow" else -amount
    ledger[RESERVE] = -sum(ledger.values(), Decimal(0))
    return ledger


def _postings(
    contracts: list[Contract], balances: list[dict[str, Any]], rates: dict[str, Decimal]
) -> Iterator[tuple[Account, Decimal]]:
    yield from (((each["account"], each["head"]), each["amount"]) for each in balances)
    for contract in contracts:
        head, rate = rulebook.heads()[contract["head"]], rates.get(contract.get("currency", ""), 1)
        if head.is_off_balance:
            continue
        yield (
            (contract["account"], head.name),
            to_paisa(Decimal(str(contract.get("carrying_amount", contract["principal"]))) * rate),
        )
        if contract.get("provision"):
            held_in = (
                ("Depreciation on investments", "investment_provision")
                if head.family == "investments"
                else ("Provision on loans", "loan_provision")
            )
            yield held_in, to_paisa(Decimal(str(contract["provision"])) * rate)
        if accrued := _accrued(contract):
            contract["accrued_interest"] = None if contract["maturity_date"] <= AS_OF else round(accrued, 2)
            earned = Decimal(str(contract["accrued_interest"] or 0)) + Decimal(
                str(contract.get("overdue_interest") or 0)
            )
            account = (
                ("Interest accrued on assets", "accrued_interest_receivable")
                if head.side == "inflow"
                else ("Interest accrued on funding", "accrued_interest_payable")
            )
            yield account, to_paisa(earned * rate)


def _accrued(contract: Contract) -> float:
    if (
        not (contract.get("rate") and contract.get("maturity_date"))
        or contract.get("asset_class", "standard") != "standard"
    ):
        return 0
    since = contract.get("interest_from")
    if since is None and contract.get("frequency"):
        anchor, period = contract.get("next_due_date") or contract["maturity_date"], contract["frequency"].lower()
        since = next(day for back in range(1, 400) if (day := add_term(anchor, period, -back)) <= AS_OF)
    return float(contract["principal"]) * float(contract["rate"]) / 36500 * int((AS_OF - (since or AS_OF)).days)


def _codes(ledger: dict[Account, Decimal]) -> dict[Account, str]:
    order = list(rulebook.heads())
    codes: dict[Account, str] = {}
    for family, first in FAMILY_CODES.items():
        accounts = [account for account in ledger if rulebook.heads()[account[1]].family == family]
        codes |= {
            account: str(code)
            for code, account in enumerate(sorted(accounts, key=lambda each: order.index(each[1])), first + 1)
        }
    return codes
