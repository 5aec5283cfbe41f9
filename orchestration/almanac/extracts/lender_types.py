"""The kinds of lender that the portal's rows tell apart, and the warning about any other."""

import re
from decimal import Decimal

from almanac.extracts.doubts import Doubt
from almanac.extracts.faults import SHOWN_CHARACTERS
from almanac.support.words import grouped, printable
from almanac.warehouse.database import Connection

LENDER_TYPES = (
    "bank", "mutual_fund", "nbfc", "insurer", "pension_fund", "retail", "government", "rbi", "psu", "related_party",
    "corporate", "other",
)  # fmt: skip
BY_LETTERS = {name.replace("_", ""): name for name in LENDER_TYPES}
NAMED = 10
# Each type as it is written on funding, and the rupees that have it.
WRITTEN = """
    with funding as (select head from files.heads where family = 'funding'),

    amounts as (
        select coalesce(positions.counterparty_type, chart.counterparty_type) as written,
            principal * coalesce(share_pct, 100) / 100 * case when coalesce(positions.currency, 'INR') = 'INR' then 1
                else cast(coalesce(fx_rate, rates.rate) as double) end as amount
        from extracts.positions
        inner join extracts.chart using (gl_code)
        left join extracts.fx_rates as rates on positions.currency = rates.currency
        where chart.head in (from funding)
        union all
        select counterparty_type, -balance
        from extracts.trial_balance inner join extracts.chart using (gl_code)
        anti join extracts.positions using (gl_code)
        where head in (from funding)
    )

    select written, cast(least(abs(sum(amount)), 1e24) as decimal(38, 2)) as amount
    from amounts where written is not null group by written having sum(amount) != 0 order by 2 desc, written
"""


def lender_type(written: str) -> str | None:
    """None if it is none of ours. The models' macro of this name reads it in the same way."""
    text = written.lower().strip(" ")
    if re.match(r"reserve.?bank", text):
        return "rbi"
    if re.search(r"(^|[ _-])banks?$|^inter.?bank", text) and not re.search(r"non.?bank", text):
        return "bank"
    return BY_LETTERS.get(re.sub(r"[^a-z0-9]", "", text).replace("parties", "party").removesuffix("s"))


def doubt_lender_types(connection: Connection) -> list[Doubt]:
    unknown = {text: amount for text, amount in connection.execute(WRITTEN).fetchall() if not lender_type(text)}
    if not unknown:
        return []
    at_stake = sum(unknown.values(), Decimal(0))
    named = ", ".join(f"'{text:.{SHOWN_CHARACTERS}}'" for text in list(unknown)[:NAMED])
    more = f" and {grouped(len(unknown) - NAMED, places=0)} more" if len(unknown) > NAMED else ""
    message = (
        f"A counterparty_type is not known, and counts as other. "
        f"At stake: Rs {grouped(at_stake, places=0)} of funding, under {named}{more}. "
        f"Correct it, or translate it under `values:` in the file's mapping, to one of {', '.join(LENDER_TYPES)}."
    )
    return [Doubt(printable(message), at_stake)]
