"""The liquidity coverage ratio, its quarterly disclosure, and the note in the annual accounts."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cached_property

from almanac import rulebook
from almanac.documents.document import Chart, Csv, Return, Row, Series, Table
from almanac.documents.form import ROUNDING, printed_rows
from almanac.returns.companion import Companion
from almanac.returns.ladder import LIMIT_COLUMNS, as_csv
from almanac.returns.lcr_averages import COLUMNS, NET_OUTFLOWS, RATIO, STOCK, Amounts, Quarter, quarter_starts
from almanac.support.words import grouped, long_date
from almanac.warehouse.database import Record

BUCKETS = {"unweighted": "Total Unweighted Value", "weighted": "Total Weighted Value"}
NO_DISCUSSION = "The lender's discussion of its LCR is missing: set lcr_discussion under disclosure in the settings."
READINGS = {
    "undrawn": "Undrawn committed facilities that have no date count in full, whatever the SLS expects",
    "unpromised": "Receipts that the SLS expects within 30 days, and no contract promises then, are left out",
    "tied_up": "Receipts from pledged assets and statutory deposits are left out",
}


class Coverage(Companion):
    name = "lcr"

    @cached_property
    def rules(self) -> dict[str, str]:
        return rulebook.in_force("lcr_rules", self.as_of)[0]

    @cached_property
    def scope(self) -> Record:
        return self.read("from lcr_scope")[0]

    @cached_property
    def readings(self) -> Record:
        return self.read("from lcr_readings")[0]

    @property
    def is_exempt(self) -> bool:
        return self.scope["is_bound"] is False

    @property
    def those_bound(self) -> str:
        size = grouped(Decimal(self.rules["binds_from_crore"]), places=0)
        return f"NBFCs that take deposits or have assets of Rs {size} crore or more, except core investment companies"

    def build(self) -> Return:
        amounts, limits = self.amounts(), self.read("from lcr_limit")
        ratio = (
            f"{grouped(amounts[RATIO])}%" if RATIO in amounts else "not defined, as nothing falls due within 30 days"
        )
        breaches = [self._breach(ratio) for limit in limits if limit["is_breached"]]
        notes = [*breaches, *self._notes(), ROUNDING]
        quarters = self._quarters(amounts)
        tables = [
            self._table("LCR", self.form["title"], BUCKETS, amounts, notes, mark="breach" if breaches else ""),
            self._quarter(quarters[-1]),
        ]
        files = {"limits.csv": as_csv(limits, LIMIT_COLUMNS), "quarter.csv": Csv(COLUMNS, quarters[-1].rows())}
        if len(quarters) > 1:
            tables += [self._year(quarters), self._discussion()]
            rows = [[each.last, *row] for each in quarters for row in each.rows()]
            files["year.csv"] = Csv(["quarter_ending", *COLUMNS], rows)
        summary = (
            f"{self.form['title']}: {ratio} (HQLA {grouped(self.unit.printed(amounts[STOCK]))}, net cash outflows "
            f"{grouped(self.unit.printed(amounts[NET_OUTFLOWS]))}, {self.unit.note.removeprefix('Amounts ')})"
            + (". RBI's minimum does not bind this NBFC." if self.is_exempt else "")
        )
        warnings = [*self._warnings(), *([] if self.is_exempt else self._unfit_to_disclose(quarters))]
        document = self.document([*tables, self.ties()], alerts=breaches, warnings=warnings)
        return Return(self.name, document, self.files(files), summary, breaches, earlier=self.earlier)

    def _breach(self, ratio: str) -> str:
        below = f"The LCR is {ratio}, below RBI's minimum of {self.rules['minimum_pct']}%."
        if self.scope["is_bound"]:
            return f"{below} Report the use of the stock to RBI at once."
        return (
            f"{below} The minimum binds {self.those_bound}. They must report the use of the stock to RBI at once. "
            f"Give layer and assets_crore under nbfc in the settings, to say whether it binds this one."
        )

    def _notes(self) -> Iterator[str]:
        rules = self.rules
        if self.is_exempt:
            yield f"By its settings, RBI's minimum does not bind this NBFC. It binds {self.those_bound}."
        yield (
            f"Outflows are weighted at {rules['outflow_pct']}% and inflows at {rules['inflow_pct']}%, "
            f"up to {rules['inflow_cap_pct']}% of weighted outflows."
        )
        for name, reading in READINGS.items():
            if self.readings[name]:
                yield f"{reading}: {grouped(self.unit.printed(self.readings[name]))}."
        if self.scope["holds_deposits"] and self.run["deposits_callable"] is not None:
            yield (
                "Deposits past their lock-in count in full, as their terms make them repayable on request."
                if self.run["deposits_callable"]
                else "Deposits count when they fall due, as early repayment is at the lender's discretion."
            )

    def _warnings(self) -> Iterator[str]:
        if unpriced := self.read("select count(*) as count from lcr_holdings where is_unpriced")[0]["count"]:
            yield f"Securities without a market_value are in the stock at the lower of face and book value: {unpriced}."
        if self.readings["past_lock_in"] > 0 and self.run["deposits_callable"] is None:
            yield (
                f"Deposits of Rs {grouped(self.readings['past_lock_in'], places=0)} are past their lock-in within 30 "
                f"days and fall due later. They are left out, as repayable early only at the lender's discretion. "
                f"If their terms let the depositor demand it, the LCR is {grouped(self.readings['pct_if_called'])}%. "
                f"Set deposits_callable under nbfc to true or false."
            )
        if self.scope["holds_deposits"] and self.read(
            "select 1 from lcr_holdings having bool_or(head = 'government_security') "
            "and not coalesce(bool_or(statutory = '45ib'), false)"
        ):
            yield (
                f"The ledger has public deposits, but no security is marked statutory 45ib, so all count in full. "
                f"Paragraph 71 admits {self.rules['statutory_pct']}% of the required holding: mark those held for it."
            )
        if self.is_exempt and (self.scope["holds_deposits"] or self.scope["is_large"]):
            shown = "public deposits" if self.scope["holds_deposits"] else "assets of that size"
            yield (
                f"The LCR is not tested, by the settings under nbfc. Check them: the minimum binds {self.those_bound}, "
                f"and the ledger shows {shown}."
            )

    def _unfit_to_disclose(self, quarters: list[Quarter]) -> Iterator[str]:
        partial = [f"{long_date(each.last)} has {each.coverage}" for each in quarters if not each.is_whole]
        if partial and self.as_of == quarters[-1].last:
            yield (
                f"RBI's disclosure averages daily observations, and the quarter ending "
                f"{'; that ending '.join(partial)}. Publish the LCR of each missing day, then this date's again."
            )
        if len(quarters) > 1 and not self.run["lcr_discussion"]:
            yield NO_DISCUSSION

    def _table(
        self,
        sheet: str,
        title: str,
        columns: dict[str, str],
        amounts: Amounts,
        notes: list[str],
        mark: str = "",
        days: Collection[date] = (),
    ) -> Table:
        """An average has the rows of all its `days`, as its totals include any that has been withdrawn."""
        lines = rulebook.lines_over(self.run["regime"], self.name, [self.as_of, *days])
        if amended := rulebook.amended_between(self.run["regime"], min(days, default=self.as_of), self.as_of):
            since = ", ".join(map(long_date, amended))
            notes = [*notes, f"RBI's rules were amended from {since}. Each date is under the rules of its day."]
        rows = printed_rows(lines, list(columns), amounts, self.unit, {RATIO: mark})
        return Table(sheet, title, ["Particulars", *columns.values()], rows, self.unit.note, notes, is_signed=True)

    def _quarters(self, amounts: Amounts) -> list[Quarter]:
        starts = quarter_starts(self.as_of)
        observed = {
            version.as_of: {
                (row["line"], row["bucket"]): Decimal(row["amount"]) for row in self.earlier_rows(version, "cells.csv")
            }
            for version in self.published_before(self.name, since=starts[0])
        } | {self.as_of: dict(amounts)}
        return [self._with_every_row(Quarter.starting(first, observed)) for first in starts]

    def _with_every_row(self, quarter: Quarter) -> Quarter:
        """On a day when the form lacked a row, the row is nil. Otherwise the averages would not add up."""
        regime = self.run["regime"]
        if not rulebook.amended_between(regime, quarter.first, quarter.last):
            return quarter
        cells = dict.fromkeys(cell for amounts in quarter.observed.values() for cell in amounts)
        observed: dict[date, Amounts] = {}
        for day, amounts in quarter.observed.items():
            held = {line["line"] for line in rulebook.lines_over(regime, self.name, [day])}
            observed[day] = {**amounts, **{cell: Decimal(0) for cell in cells if cell[0] not in held}}
        return replace(quarter, observed=observed)

    def _quarter(self, quarter: Quarter) -> Table:
        so_far = "" if self.as_of == quarter.last else f", up to {long_date(self.as_of)}"
        title = f"LCR disclosure: averages for the quarter ending {long_date(quarter.last)}{so_far}"
        notes = [f"Each row is the average of {quarter.coverage}. RBI asks for daily observations."]
        series = [Series("LCR", [each.get(RATIO) for each in quarter.observed.values()])]
        if not self.is_exempt:
            minimums = [Decimal(rulebook.in_force("lcr_rules", day)[0]["minimum_pct"]) for day in quarter.observed]
            series.append(Series("Minimum", minimums, "limit"))
        days = [f"{day:%d %b}" for day in quarter.observed]
        columns = {bucket: f"{heading} (average)" for bucket, heading in BUCKETS.items()}
        notes += quarter.about_the_ratio()
        table = self._table("Quarter", title, columns, quarter.averages(), notes, days=quarter.observed)
        chart = Chart("The ratio on each date", days, series, "% of net outflows", "Reporting date", cap=Decimal(500))
        return replace(table, charts=[chart])

    def _year(self, quarters: list[Quarter]) -> Table:
        """A quarter with no observation has no columns, since zeros would pass for figures."""
        columns: dict[str, str] = {}
        amounts: dict[tuple[str, str], Decimal] = {}
        notes = []
        for each in quarters:
            said = [f"Quarter ending {long_date(each.last)}: {each.coverage}."]
            if each.observed:
                ending = f"{each.last:%b %Y}"
                columns |= {f"{ending} {bucket}": f"{ending}: {text} (average)" for bucket, text in BUCKETS.items()}
                amounts |= {(line, f"{ending} {bucket}"): amount for (line, bucket), amount in each.averages().items()}
                said += each.about_the_ratio()
            notes.append(" ".join(said))
        days = [day for each in quarters for day in each.observed]
        title = f"Note to the accounts: the LCR in the four quarters of the year ending {long_date(self.as_of)}"
        return self._table("Year", title, columns, amounts, notes, days=days)

    def _discussion(self) -> Table:
        rows = [Row([each]) for each in (self.run["lcr_discussion"] or NO_DISCUSSION).splitlines() if each]
        return Table("Discussion", "Qualitative discussion of the LCR", ["Text"], rows)
