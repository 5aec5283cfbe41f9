"""Who lent, and whether on security: from an account's name and groups, or from a register's codes."""

import re

from almanac.extracts.lender_types import lender_type
from almanac.onboarding import codes
from almanac.onboarding.drafts import Draft
from almanac.onboarding.heads import Account
from almanac.onboarding.names import family_of
from almanac.onboarding.profiles import Profile

COLUMN = "counterparty_type"
# A blank is listed by the return, and a wrong guess is not. So names are read as written, and only plain ones count.
LENDERS = {
    "rbi": r"rbi|reserve bank",
    "bank": r"(?<!reserve )banks?",
    "mutual_fund": r"mutual funds?|mfs?",
    "nbfc": r"nbfcs?",
    "insurer": r"insurers?|insurance (cos?|company|companies|corporation)|life insurance",
    "pension_fund": r"pension funds?",
    "retail": r"retail (investors?|ncds?|debentures?|bonds?|deposits?)|(ncds?|debentures?|bonds?) retail|hnis?",
    "government": r"from (the )?(central |state )?(government|govt)",
    "psu": r"from psus?",
    "related_party": r"directors?|promoters?|related part(y|ies)|(holding|parent|group) (co|company|companies)"
    r"|from subsidiar(y|ies)",
    "corporate": r"from (corporates|bod(y|ies) corporates?)",
}
UNCLEAR = re.compile(
    r"\b(others?|non(?! conv)|unrelated|fis?|institutions?|guarantee\w*|trustees?"
    r"|(housing|world|development|exim|import) bank|(?<!small )financ\w*|fin|(?<!working )capital|nhb|nabard|sidbi)\b"
)
# A bank in the name of an issue or a deposit may be its agent, or the lender itself.
LENT_BY_BANKS = ("term_borrowing", "working_capital_borrowing", "call_borrowing", "refinance")
BY_A_BANK = re.compile(r"\b(by|from|issued to) (\w+ ){0,3}banks?\b")
SECURITY = {
    "false": r"(un|non|not) ?sec(ured|d)?",
    "true": r"(?<!\bun )(?<!non )(?<!not )(secured|secd|sec (ncds?|debentures?|bonds?|loans?|tl))",
}


def terms_of(account: Account) -> dict[str, str]:
    """The chart's `counterparty_type` and `secured`. The name speaks first, and then the nearest group."""
    if not account.head or family_of(account.head) != "funding":
        return {COLUMN: "", "secured": ""}
    texts = [" ".join(re.findall(r"[a-z]+", text.casefold())) for text in (account.label, *account.groups)]
    security = next(filter(None, (_named(SECURITY, text) for text in texts)), [])
    return {COLUMN: _lender(texts, account.head), "secured": security[0] if len(security) == 1 else ""}


def _named(patterns: dict[str, str], text: str) -> list[str]:
    return [name for name, pattern in patterns.items() if re.search(rf"\b(?:{pattern})\b", text)]


def _lender(texts: list[str], head: str) -> str:
    for text in texts:
        found = _named(LENDERS, text)
        is_agent = found == ["bank"] and head not in LENT_BY_BANKS and not BY_A_BANK.search(text)
        if len(found) > 1 or is_agent or UNCLEAR.search(text):
            break
        if found:
            return found[0]
    return ""


def draft_lender_types(draft: Draft, heads: set[str]) -> None:
    """Finds the column by its values if no heading names it, and translates its codes."""
    if not any(family_of(head) == "funding" for head in heads):
        return
    if COLUMN not in draft.columns and (values := next(filter(_holds_types, draft.profiles), None)):
        draft.placed.put(COLUMN, values, f"{values.label} was taken for {COLUMN} because of its codes.")
    if values := draft.columns.get(COLUMN):
        meanings = {code: _meaning(code) for code in sorted(values.codes)}
        draft.values[COLUMN] = {code: name for code, name in meanings.items() if name and name != lender_type(code)}
        if unknown := [code for code, name in meanings.items() if not name]:
            draft.remarks.append(
                f"Under {values.label}, these count as other until values.{COLUMN} has them: {', '.join(unknown)}."
            )


def _meaning(code: str) -> str | None:
    return codes.meaning_of(COLUMN, code) or lender_type(code)


def _holds_types(values: Profile) -> bool:
    """Retail and Corporate alone may be a product's segments."""
    found = {_meaning(code) for code in values.codes} if values.is_text else set()
    return None not in found and len(found) > 1 and bool(found - {"retail", "corporate", "other"})
