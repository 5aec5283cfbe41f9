"""Asking about each guess. Every answer is saved at once, so a review can be stopped and taken up again."""

from dataclasses import dataclass
from decimal import Decimal

import click

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.reading import read_settings
from almanac.book.tables import TABLES
from almanac.onboarding import codes
from almanac.onboarding.chart_file import ChartFile, Row, is_true
from almanac.onboarding.drafting import is_bank
from almanac.onboarding.heads import Account
from almanac.onboarding.mapping_file import Guess, dump_mapping, guessed_mappings, save_mapping
from almanac.onboarding.new_accounts import guess_new_accounts, ledger_accounts
from almanac.support.words import choose_from, columns, counted, grouped, printable

LATER, DROP, EACH = "later", "drop", "each"
YES, NO = ("", "y", "yes"), (LATER, "n", "no")
CORRECTIONS = """Press Enter to accept it, or correct it with one of these:
  columns.rate=ROI %       constants.gl_code=1310      values.asset_class.D4=doubtful
  skip.Status=Closed       sign=credit_positive        columns.rate=     (nothing after = removes it)"""
MOST_LISTED = 300


@dataclass
class Review:
    book: Book
    # Every guess is taken as it stands.
    is_all: bool
    accepted: int = 0
    waiting: int = 0

    def mappings(self) -> None:
        dropped = 0
        for index, guess in list(guessed_mappings(self.book)):
            answer = "" if self.is_all else None
            if not self.is_all:
                guess, answer = _review_mapping(guess)
            if answer == DROP:
                save_mapping(self.book, index - dropped, "")
                dropped += 1
            elif answer == LATER or guess.gaps():
                save_mapping(self.book, index - dropped, guess.text())
                click.echo(printable(f"{guess.name} waits{_for(guess)}."))
                self.waiting += 1
            else:
                save_mapping(self.book, index - dropped, dump_mapping(guess.mapping))
                self.accepted += 1

    def heads(self) -> None:
        # Read here, as the review of the mappings has rewritten them.
        settings, chart, notes = read_settings(self.book), ChartFile(self.book), list[str]()
        if not chart.is_editable:
            click.echo("New accounts are offered only where chart.csv is plain CSV with the columns gl_code and head.")
            return
        ledger = ledger_accounts(self.book, settings, notes)
        if new := guess_new_accounts(list(ledger.values()), chart, is_bank(settings.regime)):
            notes.append(f"The chart lacks {counted(len(new), 'account')} of the trial balances.")
            chart.add(new)
            chart.save()
        for note in notes:
            click.echo(printable(note))
        rows = [(row, ledger.get(row["gl_code"]) or Account(row["gl_code"], "", Decimal(0))) for row in chart.guesses()]
        rows.sort(key=lambda each: -abs(each[1].balance))
        is_plain = [not row.get("doubt") and row["head"] in _valid_heads() for row, _ in rows]
        if self.is_all:
            self._accept_together(chart, [row for row, _ in rows])
            return
        self._ask_each(chart, [each for each, plain in zip(rows, is_plain, strict=True) if not plain])
        self._ask_together(chart, [each for each, plain in zip(rows, is_plain, strict=True) if plain])

    def _accept_together(self, chart: ChartFile, rows: list[Row]) -> None:
        known = [row for row in rows if as_name(row["head"]) in _valid_heads()]
        for row in known:
            chart.accept(row, as_name(row["head"]))
        if known:
            chart.save()
        self.accepted, self.waiting = self.accepted + len(known), self.waiting + len(rows) - len(known)

    def _ask_each(self, chart: ChartFile, rows: list[tuple[Row, Account]]) -> None:
        if rows:
            click.echo(f"\n{counted(len(rows), 'account')} to look at, the largest first.")
            click.echo(f"Press Enter to accept a head, or type another (see heads.txt), or {LATER}.")
        for row, account in rows:
            click.echo("\n" + printable("   ".join(filter(None, _described(row, account)))))
            if terms := _terms(row):
                click.echo(printable(f"  Also drafted: {terms}. Correct that in chart.csv."))
            if row.get("doubt"):
                click.echo(printable(f"  {row['doubt']}"))
            while (head := as_name(click.prompt("  Head", default=row["head"] or LATER))) not in (
                *_valid_heads(),
                LATER,
            ):
                click.echo(printable(choose_from(head, _valid_heads())))
            if head == LATER:
                self.waiting += 1
            else:
                chart.accept(row, head)
                chart.save()
                self.accepted += 1

    def _ask_together(self, chart: ChartFile, rows: list[tuple[Row, Account]]) -> None:
        if not rows:
            return
        order = list(rulebook.heads())
        listed = sorted(rows[:MOST_LISTED], key=lambda each: order.index(each[0]["head"]))
        table = [
            [f"{row['head']} ({terms})" if (terms := _terms(row)) else row["head"], name, group, amount]
            for row, each in listed
            for name, amount, group in [_described(row, each)]
        ]
        click.echo(f"\nThe evidence agrees on {counted(len(rows), 'account')}:\n{columns(table, 3)}")
        if len(rows) > MOST_LISTED:
            click.echo(f"Those are the {MOST_LISTED} largest. chart.csv has them all.")
        question = f"Press Enter to accept them, or type {EACH} to go through them, or {LATER}"
        while (answer := _ask(question).casefold()) not in (*YES, *NO, EACH):
            pass
        if answer == EACH:
            self._ask_each(chart, rows)
        elif answer in NO:
            self.waiting += len(rows)
        else:
            self._accept_together(chart, [row for row, _ in rows])


def _valid_heads() -> list[str]:
    return [name for name, head in rulebook.heads().items() if not head.is_off_balance]


def _described(row: Row, account: Account) -> tuple[str, str, str]:
    amount = f"{grouped(abs(account.balance))} {'Dr' if account.balance > 0 else 'Cr'}" if account.balance else ""
    return f"{row['gl_code']} {row.get('name') or account.name}".strip(), amount, " > ".join(account.groups)


def _terms(row: Row) -> str:
    security = row.get("secured") and ("secured" if is_true(row["secured"]) else "unsecured")
    return ", ".join(filter(None, [row.get("counterparty_type"), security]))


def _ask(question: str) -> str:
    return str(click.prompt(printable(question), default="", show_default=False)).strip()


def _for(guess: Guess) -> str:
    return f" for {', '.join('.'.join(place) for place in guess.gaps())}" if guess.gaps() else ""


def _show(guess: Guess) -> None:
    click.echo("\n" + "\n".join(map(printable, dump_mapping(guess.mapping).splitlines())))
    for doubt in guess.doubts:
        click.echo(printable(f"Doubt: {doubt}"))


def _review_mapping(guess: Guess) -> tuple[Guess, str]:
    """The mapping as corrected, and what to do with it: accept it (blank), keep it for later, or drop it."""
    _show(guess)
    while gaps := guess.gaps():
        answer = _ask(f"{_question(gaps[0], guess)} (or {LATER}, or {DROP} the file)")
        if answer.casefold() in ("", LATER, DROP):
            return guess, answer.casefold() or LATER
        try:
            guess = guess.corrected(answer) if "=" in answer else guess.with_value(gaps[0], _checked(gaps[0], answer))
        except ValueError as fault:
            click.echo(printable(str(fault)))
    click.echo(CORRECTIONS)
    while (answer := _ask(f"Correction, or {LATER}, or {DROP} the file")).casefold() not in (*YES, *NO, DROP):
        try:
            guess = guess.corrected(answer)
            _show(Guess(guess.mapping))
        except ValueError as fault:
            click.echo(printable(str(fault)))
    return guess, "" if answer.casefold() in YES else LATER if answer.casefold() in NO else DROP


def _question(place: tuple[str, ...], guess: Guess) -> str:
    if place[0] == "columns":
        return f"Which heading holds {place[1]}?"
    if place[0] == "constants":
        return f"Which {place[1]} do all its rows have?"
    choices = TABLES[as_name(guess.mapping["kind"])].columns[as_name(place[1])].choices
    heading = guess.mapping.get("columns", {}).get(place[1], place[1])
    return f"Which {place[1]} is '{place[2]}' under {heading}?" + (f" [{', '.join(choices)}]" if choices else "")


def _checked(place: tuple[str, ...], answer: str) -> str:
    if answer == '""':
        return ""
    column = codes.COLUMNS.get(place[1])
    if place[0] == "values" and column and not codes.already_read(column.name, [answer]):
        raise ValueError(choose_from(answer, column.choices) if column.choices else f"That is not a {column.name}.")
    return answer
