"""The pack's spreads by product, and the lending rate that each product should carry."""

from almanac.publishing.companion import Companion
from almanac.publishing.document import Csv, Figure, Row, Table
from almanac.publishing.ladder import as_csv
from almanac.warehouse import Record

COLUMNS = ["product", "side", "balance", "yearly_interest", "transfer_interest", "spread"]


def _products(pack: Companion) -> list[Record]:
    return pack.read("""
        select pricing.*,
            percent(yearly_interest, balance) as rate,
            percent(transfer_interest, balance) as transfer_rate,
            percent(spread, balance) as spread_pct,
            round(premium_pct + (select value from alco_metrics where metric = 'benchmark_lending_rate_pct'), 2)
                as lending_rate
        from transfer_pricing as pricing
        where balance != 0 order by side, balance desc, pricing.product
    """)


def files(pack: Companion) -> dict[str, Csv]:
    return {"transfer_pricing.csv": as_csv(_products(pack), COLUMNS)}


def warnings(pack: Companion) -> list[str]:
    unused = pack.read("from extracts.risk_premiums anti join transfer_pricing using (product) order by product")
    return [f"No product is named {each['product']}, so its risk premium is not used." for each in unused]


def tables(pack: Companion) -> list[Table]:
    rows, products = [], _products(pack)
    for side, heading in (("inflow", "Assets: lending spread"), ("outflow", "Liabilities: funding spread")):
        rows.append(Row([heading], "heading"))
        rows += [
            Row(
                [
                    each["product"],
                    pack.unit.figure(each["balance"]),
                    *(Figure(each[name], "%") for name in ("rate", "transfer_rate", "spread_pct")),
                    pack.unit.figure(each["spread"]),
                    Figure(each["lending_rate"], "%"),
                ]
            )
            for each in products
            if each["side"] == side
        ]
    header = [
        "Product",
        "Balance",
        "Rate",
        "Transfer rate",
        "Spread",
        "Spread in a year",
        "Benchmark plus risk premium",
    ]
    note = (
        "The lending, funding and mismatch spreads add up to net interest income. "
        "The last column needs risk_premiums under alco."
    )
    return [Table("Products", "Spreads by product", header, rows if products else [], pack.unit.note, [note])]
