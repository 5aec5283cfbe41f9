"""Proposed deals, booked into a scratch warehouse against cash."""

import tempfile
from contextlib import closing
from datetime import date
from pathlib import Path

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.model import Settings
from almanac.extracts.loading import load
from almanac.extracts.views import VIEWS
from almanac.support.errors import UnusableInput
from almanac.support.files import write_csv
from almanac.warehouse.database import Connection, connect, literal, query
from almanac.warehouse.rendering import Models

# Far above the keys of the book's own rows. By it, stg_deals tells the deals from them.
FIRST_KEY = 1 << 62
IMPOSSIBLE = """
select id, case
    when principal <= 0 then 'principal is ' || principal || '. A deal adds a contract, so give a positive amount.'
    when maturity_date <= $1 then 'maturity_date ' || maturity_date || ' has passed. Give a later one.'
    when start_date > $1 and gl_code is not null then 'start_date ' || start_date || ' is still to come, and a '
        || 'deal settles today. Give later funding as an event_inflow, and its repayment as an event_outflow.'
end as fault
from extracts.positions where fault is not null order by position_key
"""
AS_POSITIONS = f"""
select * replace (
    coalesce(head, gl_code) as head, 'what-if ' || gl_code as gl_code, position_key + {FIRST_KEY} as position_key
) from extracts.positions
"""
ADD_POSITIONS = """
alter view extracts.positions rename to held_positions;
create view extracts.positions as from extracts.held_positions union all by name from extracts.deals;
"""
POST = """
insert into extracts.chart by name
select gl_code, head, false as adjustment from analysis_deal_postings anti join extracts.chart using (gl_code);

alter view extracts.trial_balance rename to held_trial_balance;
create view extracts.trial_balance as
select gl_code, any_value(name) as name, money(sum(balance)) as balance
from (from extracts.held_trial_balance union all by name from analysis_deal_postings) group by gl_code;
"""


def read_deals(path: Path, as_of: date, settings: Settings, into: Path) -> None:
    """Checks the file as any positions file is checked, in a book whose accounts are the heads themselves."""
    heads = [name for name, head in rulebook.heads().items() if not head.is_off_balance]
    on_accounts = f"""
        select * replace (
            case when head in {heads} then head end as gl_code,
            case when head not in {heads} then head end as head
        )
        from ({VIEWS["positions"]})
    """
    with (
        tempfile.TemporaryDirectory(prefix="almanac-deals-") as folder,
        closing(connect(Path(folder), settings.resources)) as connection,
    ):
        book = Book(Path(folder))
        book.extracts(as_of).mkdir(parents=True)
        write_csv(book.root / "chart.csv", ["gl_code", "head"], [[name, name] for name in heads])
        write_csv(book.extracts(as_of) / "trial_balance.csv", ["gl_code", "balance"], [[name, 0] for name in heads])
        (book.extracts(as_of) / path.name).symlink_to(path.resolve())
        mapping = FileMapping.model_validate({"file": path.name, "kind": "positions"})
        try:
            load(
                connection,
                book,
                as_of,
                settings.model_copy(update={"extracts": [mapping]}),
                book.root,
                VIEWS | {"positions": on_accounts},
            )
        except UnusableInput as fault:
            # Its last line points to a report in this temporary book.
            lines = [line for line in str(fault).splitlines() if folder not in line]
            hint = ["A deal gives its head, in place of gl_code."] if "gl_code" in str(fault) else []
            raise UnusableInput("\n".join([*lines, *hint]).strip()) from None
        if not query(connection, "from extracts.positions limit 1"):
            raise UnusableInput(f"{path.name} has no deals. Give each a row, with id, head, principal and its terms.")
        for deal in query(connection, IMPOSSIBLE, as_of):
            raise UnusableInput(f"{path.name}, id {deal['id']}: {deal['fault']}")
        connection.execute(f"copy ({AS_POSITIONS}) to {literal(into)} (format parquet)")


def book_deals(connection: Connection, read: Path) -> None:
    """Into a warehouse whose staging models are built. They must then be built again."""
    connection.execute(f"create table extracts.deals as from read_parquet({literal(read)}); {ADD_POSITIONS}")
    models = Models(connection)
    built = query(connection, "select table_name from information_schema.tables where table_schema = 'main'")
    models.built += [row["table_name"] for row in built]
    models.build("analysis_deal_postings")
    connection.execute(POST)
