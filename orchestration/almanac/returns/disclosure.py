"""The public disclosure on liquidity risk. Nothing in it names a counterparty or a contract."""

from decimal import Decimal

from almanac import rulebook
from almanac.documents.document import Figure, Return, Row, Table
from almanac.documents.form import printed_rows
from almanac.returns.companion import Companion
from almanac.returns.limits import plain
from almanac.support.words import counted, grouped
from almanac.warehouse.database import Connection, scalar

HEADINGS = {
    "count": "Number of Significant Counterparties",
    "amount": "Amount",
    "pct_of_deposits": "% of Total deposits",
    "pct_of_borrowings": "% of Total borrowings",
    "pct_of_public_funds": "% of Total public funds",
    "pct_of_liabilities": "% of Total Liabilities",
    "pct_of_assets": "% of Total assets",
}
FIRST_HEADINGS = {"Instruments": "Name of the instrument/product"}
# Sheet, title, the start of its lines' names, and its columns.
PARTS = [
    (
        "Counterparties",
        "(i) Funding Concentration based on significant counterparty (both deposits and borrowings)",
        "significant",
        "count amount pct_of_deposits pct_of_liabilities",
    ),
    ("Deposits", "(ii) Top 20 large deposits", "top_20", "amount pct_of_deposits"),
    ("Borrowings", "(iii) Top 10 borrowings", "top_10", "amount pct_of_borrowings"),
    (
        "Instruments",
        "(iv) Funding Concentration based on significant instrument/product",
        "instrument",
        "amount pct_of_liabilities",
    ),
    (
        "Stock ratios",
        "(v) Stock Ratios",
        "commercial short other",
        "amount pct_of_public_funds pct_of_liabilities pct_of_assets",
    ),
]
DEPOSITS_ONLY = "The share of total deposits is that of these counterparties' deposits alone."
NO_TEXT = "The lender's text is missing: set institutional_setup under disclosure in the settings."


def lacks(connection: Connection) -> str | None:
    accounts = scalar(
        connection,
        "select string_agg(distinct gl_code, ', ' order by gl_code) from disclosure_funding "
        "where lender is null and principal != 0",
    )
    return accounts and f"it needs a counterparty for every deposit and borrowing, and some under {accounts} have none"


class Disclosure(Companion):
    name = "disclosure"

    def build(self) -> Return:
        amounts, labels = self.amounts(), {cell["line"]: cell["label"] for cell in self.cells()}
        significant = (
            f"Significant means above {plain(self.run['significant_pct'])}% of total liabilities, "
            f"which are total assets less capital and reserves."
        )

        def figure(line: str, column: str) -> Figure:
            value = amounts.get((line, column))
            return (
                self.unit.figure(value)
                if column == "amount"
                else Figure(value, places=0)
                if column == "count"
                else Figure(value, "%")
            )

        tables = [
            Table(
                sheet,
                title,
                [FIRST_HEADINGS.get(sheet, "Particulars"), *(HEADINGS[column] for column in shown.split())],
                [
                    Row([label, *(figure(line, column) for column in shown.split())])
                    for line, label in labels.items()
                    if line.startswith(tuple(starts.split()))
                ],
                self.unit.note,
                [significant] * ("significant" in title) + [DEPOSITS_ONLY] * (starts == "significant"),
            )
            for sheet, title, starts, shown in PARTS
        ]
        text = self.run["institutional_setup"]
        tables.append(
            Table(
                "Set-up",
                "(vi) Institutional set-up for liquidity risk management",
                ["Text"],
                [Row([each]) for each in (text or NO_TEXT).splitlines() if each],
            )
        )
        tables.append(self._maturities(amounts))
        undated = scalar(
            self.connection,
            "select count(*) from disclosure_funding, stg_run where head in ('bond', 'debenture') "
            "and start_date is null and maturity_date < add_months(as_of, 12)",
        )
        warnings = [] if text else [NO_TEXT]
        if undated:
            warnings.append(
                f"Debentures due within a year that have no start_date are taken as long-term issues: {undated}."
            )
        share = amounts.get(("significant_counterparties", "pct_of_liabilities"), Decimal(0))
        count = amounts["significant_counterparties", "count"]
        holders = "counterparty holds" if count == 1 else "counterparties hold"
        summary = f"{self.form['title']}: {count:.0f} significant {holders} {grouped(share)}% of liabilities"
        return Return(self.name, self.document(tables, warnings=warnings), self.files(), summary)

    def notices(self) -> list[str]:
        """This return is public, so it names no contract or account."""
        count = len(super().notices())
        return [f"The extracts drew {counted(count, 'warning')}: see the SLS before publishing this."] if count else []

    def _maturities(self, amounts: dict[tuple[str, str], Decimal]) -> Table:
        buckets = rulebook.in_force("buckets", self.as_of, regime=self.run["regime"], statement="sls")
        lines = [line for line in self.lines if line["line"].startswith("maturing")]
        rows = printed_rows(lines, [*(each["bucket"] for each in buckets), "total"], amounts, self.unit, {})
        header = ["Particulars", *(each["label"] for each in buckets), "Total"]
        note = (
            "Principal before provisions, as the Structural Liquidity Statement slots it. "
            "Deposits and borrowings are at the ledger's amounts."
        )
        return Table(
            "Maturities",
            "Maturity pattern of certain items of assets and liabilities",
            header,
            rows,
            self.unit.note,
            [note],
        )
