"""The figures of the SLS and the IRS, which every other table quotes."""

from dataclasses import dataclass
from decimal import Decimal

from almanac import rulebook
from almanac.documents.form import Cell, Form, round_together
from almanac.documents.rounding import Unit
from almanac.warehouse.database import Connection, query, scalar


@dataclass(frozen=True)
class Printed:
    form: Form
    figures: dict[Cell, Decimal]
    unit: Unit

    @property
    def gap_line(self) -> str:
        return "net_gap" if "net_gap" in self.form.lines else "mismatch"

    def quoted_in(self, unit: Unit) -> Unit:
        """The unit, printing this form's amounts as the form does. Of equal amounts, a total's figure prevails."""
        cells = [cell for cell in self.figures if self.form.amounts.get(cell)]
        totals = [cell for cell in cells if cell[1] == "total"]
        for chosen in (cells, totals, [cell for cell in cells if cell[0] == "cumulative_mismatch"]):
            unit = unit.quoting((self.form.amounts[cell], self.figures[cell]) for cell in chosen)
        return unit


def printed_ladders(connection: Connection, currency: str, basis: str = "reported") -> dict[str, Printed]:
    """By statement. They share many amounts, so they are rounded together, whichever is being published."""
    unit = quoting_unit(connection, currency) if basis != "reported" else _unit(connection, currency)
    as_of, forms = scalar(connection, "select as_of from stg_run"), {}
    for each in query(connection, "from stg_forms where currency = ? order by statement", currency):
        statement = each["statement"]
        buckets = query(connection, "select bucket from stg_buckets where statement = ? order by ordinal", statement)
        sql = "select line, bucket, amount from ladder_cells where statement = ? and currency = ? and basis = ?"
        forms[statement] = Form(
            rulebook.in_force("form_lines", as_of, form=each["form"]),
            [*(bucket["bucket"] for bucket in buckets), "total"],
            {
                (cell["line"], cell["bucket"]): cell["amount"]
                for cell in query(connection, sql, statement, currency, basis)
            },
        )
    rounded = round_together(list(forms.values()), unit)
    return {name: Printed(form, figures, unit) for (name, form), figures in zip(forms.items(), rounded, strict=True)}


def quoting_unit(connection: Connection, currency: str = "INR") -> Unit:
    """The book's unit, in which an amount of the IRS or the SLS prints as it does there."""
    unit = _unit(connection, currency)
    for each in printed_ladders(connection, currency).values():
        unit = each.quoted_in(unit)
    return unit


def _unit(connection: Connection, currency: str) -> Unit:
    return Unit.of(currency, scalar(connection, "select unit from stg_run"))
