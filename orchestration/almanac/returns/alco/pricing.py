"""The pack's spreads by product, and the lending rate that each product should carry."""

from decimal import Decimal

from almanac.documents.document import Csv, Figure, Row, Table
from almanac.documents.rounding import Rounding, Unit
from almanac.returns.companion import Companion
from almanac.returns.ladder import as_csv
from almanac.warehouse.database import Record

COLUMNS = ["product", "side", "balance", "yearly_interest", "transfer_interest", "spread"]


def _products(pack: Companion) -> list[Record]:
    return pack.read("""
        select pricing.*,
            round(premium_pct + (select value from alco_metrics where metric = 'benchmark_lending_rate_pct'), 2)
                as lending_rate
        from alco_transfer_pricing as pricing
        where balance != 0 order by side, balance desc, pricing.product
    """)


def spreads(pack: Companion) -> Rounding[tuple[str, str]]:
    """The products' spreads add up to their side's, and those and the mismatch spread to net interest income."""
    products = pack.read("from alco_transfer_pricing where spread is not null order by side, product")
    rounding = Rounding(pack.unit, {(each["side"], each["product"]): each["spread"] for each in products})
    for side in ("inflow", "outflow"):
        rounding.add_up(("total", side), [(key, 1) for key in rounding.exact if key[0] == side])
    (mismatch,) = pack.read("select value from alco_metrics where metric = 'mismatch_spread'")
    rounding.exact["total", "mismatch"] = mismatch["value"] or Decimal(0)
    rounding.add_up(("total", "income"), [(key, 1) for key in rounding.exact if key[0] == "total"])
    rounding.quoted.add(("total", "income"))
    return rounding


def quoting_spreads(pack: Companion) -> Unit:
    rounding = spreads(pack)
    return pack.unit.quoting(
        (rounding.exact[key], each) for key, each in rounding.figures().items() if key[0] == "total"
    )


def _rates(product: Record) -> list[Figure]:
    """The rate, the transfer rate and the spread between them."""
    if product["spread"] is None:
        blank = [Figure(None, "%")] * 2
        return [Figure(Unit(1, "").printed(100 * product["yearly_interest"] / product["balance"]), "%"), *blank]
    rates = {name: 100 * product[name] / product["balance"] for name in ("yearly_interest", "transfer_interest")}
    rounding, sign = Rounding(Unit(1, ""), rates, quoted={"yearly_interest"}), 1 if product["side"] == "inflow" else -1
    rounding.add_up("spread", [("yearly_interest", sign), ("transfer_interest", -sign)])
    return [Figure(each, "%") for each in rounding.figures().values()]


def files(pack: Companion) -> dict[str, Csv]:
    return {"transfer_pricing.csv": as_csv(_products(pack), COLUMNS)}


def warnings(pack: Companion) -> list[str]:
    unused = pack.read("from extracts.risk_premiums anti join alco_transfer_pricing using (product) order by product")
    return [f"No product is named {each['product']}, so its risk premium is not used." for each in unused]


def tables(pack: Companion) -> list[Table]:
    rows, products, printed = [], _products(pack), spreads(pack).figures()
    for side, heading in (("inflow", "Assets: lending spread"), ("outflow", "Liabilities: funding spread")):
        rows.append(Row([heading], "heading"))
        rows += [
            Row(
                [
                    each["product"],
                    pack.unit.figure(each["balance"]),
                    *_rates(each),
                    Figure(printed.get((side, each["product"]))),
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
