"""The SLS and the IRS in the rows of the workbook on RBI's portal, and what lacked a column to be placed by."""

from datetime import date

from almanac import rulebook
from almanac.documents.document import Csv, Figure, Row, Table
from almanac.documents.form import ROUNDING
from almanac.documents.portal_form import PortalForm
from almanac.returns.printed import Printed
from almanac.warehouse.database import Connection, query

CELLS, OTHERS = "portal.csv", "portal_others.csv"
UNCHECKED = "These rows have not been checked against RBI's own file. `almanac fill` writes them into your blank."
ACCOUNTS_LISTED = 200
CELLS_SQL = """
select code, portal_rows.label, bucket, amount
from ladder_portal_cells
inner join stg_portal_rows as portal_rows using (statement, code)
inner join stg_buckets as buckets using (statement, bucket)
where statement = ? order by portal_rows.ordinal, buckets.ordinal
"""
OTHERS_SQL = """
select code, label, gl_code, head, needs, sum(if(side = 'inflow', amount, -amount)) as amount
from ladder_portal_slots inner join stg_portal_rows using (statement, code)
where statement = ? and needs is not null
group by all having sum(amount) != 0 order by abs(sum(amount)) desc, code, gl_code, head, needs
"""


def rows_of(regime: str, statement: str, as_of: date) -> list[dict[str, str]]:
    """None for a regime that does not file on the portal's workbook."""
    forms = rulebook.in_force("forms", as_of, regime=regime, statement=statement, is_foreign="false")
    return [row for form in forms for row in rulebook.in_force("portal_rows", as_of, form=form["form"])]


def files(connection: Connection, statement: str) -> dict[str, Csv]:
    def read(sql: str) -> Csv:
        result = connection.execute(sql, [statement])
        return Csv([column[0] for column in result.description], [list(row) for row in result.fetchall()])

    return {CELLS: read(CELLS_SQL), OTHERS: read(OTHERS_SQL)}


def tables(connection: Connection, statement: str, first: Table, printed: Printed) -> list[Table]:
    (run,) = query(connection, "select regime, as_of from stg_run")
    amounts = {(cell["code"], cell["bucket"]): cell["amount"] for cell in query(connection, CELLS_SQL, statement)}
    form = PortalForm(rows_of(run["regime"], statement, run["as_of"]), printed.form, amounts)
    rows = form.rows(form.figures(printed.figures, printed.unit))
    detailed = Table(
        "Portal",
        f"{first.title}, in the portal's rows",
        first.columns,
        rows,
        first.unit,
        [UNCHECKED, ROUNDING],
        is_sparse=True,
    )
    others = query(connection, OTHERS_SQL, statement)
    if not others:
        return [detailed]
    listed = [
        Row(
            [
                each["gl_code"] or "",
                each["head"],
                f"{each['label']}  [{each['code']}]",
                " and ".join(each["needs"].split()),
                Figure(each["amount"]),
            ]
        )
        for each in others[:ACCOUNTS_LISTED]
    ]
    notes = ["Give the column on the account's contracts, or in chart.csv. The totals do not depend on it."]
    notes += [f"These are the largest. {OTHERS} lists them all."] if len(others) > ACCOUNTS_LISTED else []
    columns = ["Account", "Head", "Shown in", "Column that would place it", "Amount"]
    return [detailed, Table("Portal others", "Amounts that lack a column", columns, listed, "Amounts in ₹", notes)]
