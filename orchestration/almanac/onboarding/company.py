"""What kind of NBFC a new book is for: from flags, or asked."""

import sys

import click
from pydantic import ValidationError

from almanac import rulebook
from almanac.book.calendar import today
from almanac.book.folders import Book
from almanac.book.settings.company import LAYERS, Nbfc
from almanac.book.settings.model import offered_returns
from almanac.support.errors import UnusableInput
from almanac.support.words import printable

Answers = dict[str, str | bool | None]
WHY = "Whether RBI's minimum LCR binds this NBFC. Without layer or assets_crore, it is tested as if it did."
EXAMPLE = "# nbfc: {layer: middle, assets_crore: 1800, takes_deposits: false}"


def is_at_a_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def describe_company(regime: str, flags: Answers) -> Nbfc | None:
    """None for a regime with no LCR. A script is never asked, nor anyone who gave a flag."""
    given: Answers = {name: value for name, value in flags.items() if value is not None}
    if "lcr" not in offered_returns(regime):
        if given:
            raise UnusableInput(f"An NBFC's layer and size decide how the LCR is tested, and {regime} has none.")
        return None
    return _checked(given) if given or not is_at_a_terminal() else _ask()


def write_company(book: Book, company: Nbfc) -> None:
    """Below the entity and the regime, which are the settings' first two lines."""
    given = company.model_dump(mode="json", exclude_defaults=True)
    setting = f"nbfc: {{{', '.join(f'{name}: {value}'.lower() for name, value in given.items())}}}"
    entity, regime, rest = book.settings_file.read_text(encoding="utf-8").split("\n", 2)
    text = "\n".join([entity, regime, "", f"# {WHY}", setting if given else EXAMPLE, rest])
    book.settings_file.write_text(text, encoding="utf-8")


def _checked(given: Answers) -> Nbfc:
    try:
        return Nbfc.model_validate(given)
    except ValidationError as error:
        fault = error.errors()[0]
        problem = fault["ctx"]["error"] if fault["type"] == "value_error" else f"{fault['input']}: {fault['msg']}."
        raise UnusableInput(printable(f"This NBFC cannot be described so: {problem}")) from None


def _ask() -> Nbfc:
    click.echo("RBI's minimum LCR binds only some NBFCs. Press Enter to leave a question for later.")
    company = _answer(Nbfc(), "layer", f"Its layer ({', '.join(LAYERS)})")
    company = _answer(company, "assets_crore", "Its total assets, in crore")
    if company.layer != "base":
        company = _answer(company, "takes_deposits", "Does it take public deposits (yes, no)")
    if company.takes_deposits:
        return _answer(company, "deposits_callable", "Do their terms promise early repayment on request (yes, no)")
    if (company.assets_crore or 0) >= int(rulebook.in_force("lcr_rules", today())[0]["binds_from_crore"]):
        return _answer(company, "core_investment_company", "Is it a core investment company (yes, no)")
    return company


def _answer(company: Nbfc, name: str, question: str) -> Nbfc:
    while True:
        answer = click.prompt(question, default="", show_default=False).strip()
        try:
            return _checked(company.model_dump(exclude_defaults=True) | {name: answer})
        except UnusableInput as refusal:
            click.echo(f"  {refusal}")
