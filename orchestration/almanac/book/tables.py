"""The input contract: each kind of file and its columns."""

from dataclasses import dataclass

from almanac import rulebook

SQL_TYPES = {
    "id": "varchar",
    "text": "varchar",
    "choice": "varchar",
    "currency": "varchar",
    "frequency": "varchar",
    "tenure": "varchar",
    "amount": "decimal(18, 2)",
    "percent": "double",
    "factor": "decimal(18, 10)",
    "count": "integer",
    "date": "date",
    "flag": "boolean",
}
LARGEST_AMOUNT = 10**15
EARLIEST_YEAR = 1950
LONGEST_TENOR_YEARS = 100


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    choices: tuple[str, ...] = ()
    lowest: int = 0
    highest: int = LARGEST_AMOUNT
    # Systems write 0 here for "none".
    zero_is_blank: bool = False

    @property
    def sql_type(self) -> str:
        return SQL_TYPES[self.kind]


@dataclass(frozen=True)
class Table:
    name: str
    description: str
    columns: dict[str, Column]
    # The file needs a column from each group. The first column names the row.
    needs: tuple[tuple[str, ...], ...]
    may_be_blank: tuple[str, ...] = ()
    unique: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return self.needs[0][0]

    @property
    def required(self) -> list[str]:
        return [group[0] for group in self.needs if len(group) == 1 and group[0] not in self.may_be_blank]


def _columns(*groups: Column | list[Column]) -> dict[str, Column]:
    return {each.name: each for group in groups for each in (group if isinstance(group, list) else [group])}


def _each(kind: str, names: str) -> list[Column]:
    return [Column(name, kind) for name in names.split()]


def _signed(names: str) -> list[Column]:
    return [Column(name, "amount", lowest=-LARGEST_AMOUNT) for name in names.split()]


def _choice(name: str, choices: str) -> Column:
    return Column(name, "choice", tuple(choices.split()))


HEAD = Column("head", "choice", tuple(rulebook.heads()))
STATUTORY = _choice("statutory", "crr slr 45ib")
DR_CR = _choice("dr_cr", "dr cr")
CURVE = _columns(Column("tenor", "id"), Column("rate", "percent", lowest=-10, highest=200))

_TABLES = [
    Table(
        "chart",
        "Each ledger account's head.",
        _columns(
            _each("id", "gl_code pool"),
            HEAD,
            STATUTORY,
            _each("text", "name line doubt"),
            _each("flag", "adjustment guess"),
            Column("hqla_haircut", "percent", highest=100),
        ),
        needs=(("gl_code",), ("head",)),
        may_be_blank=("head",),
        unique=("gl_code",),
    ),
    Table(
        "trial_balance",
        "The ledger's balances on the reporting date, debits positive.",
        _columns(
            Column("gl_code", "id"),
            _each("text", "name ledger_group"),
            _signed("debit credit balance"),
            DR_CR,
            _signed("opening opening_debit opening_credit debit_movement credit_movement"),
            _choice("opening_dr_cr", "dr cr"),
        ),
        needs=(("gl_code",), ("debit", "balance"), ("credit", "balance")),
        unique=("gl_code",),
    ),
    Table(
        "positions",
        "One row per contract.",
        _columns(
            _each("id", "id gl_code"),
            HEAD,
            _signed("principal carrying_amount"),
            DR_CR,
            _each("currency", "currency statement_currency"),
            Column("fx_rate", "factor", highest=10**5, zero_is_blank=True),
            Column("rate", "percent", lowest=-10, highest=200),
            Column("flat_rate", "percent", highest=100),
            _choice("rate_type", "fixed floating"),
            _choice("repayment", "bullet emi equal_principal cumulative schedule"),
            _each("frequency", "frequency interest_frequency"),
            Column("original_amount", "amount", zero_is_blank=True),
            Column("advance_instalments", "count", highest=36500, zero_is_blank=True),
            Column("instalment", "amount", zero_is_blank=True),
            Column("maturity_amount", "amount", zero_is_blank=True),
            Column("due_day", "count", highest=31, zero_is_blank=True),
            Column("day_count", "choice", ("ACT/365", "ACT/360", "30/360", "ACT/ACT")),
            _each("date", "start_date next_due_date maturity_date principal_from interest_from next_reset_date"),
            _each("date", "option_date withdrawable_from overdue_since next_interest_date capitalised_until"),
            Column("tenure", "tenure"),
            Column("instalments_left", "count", highest=36500),
            Column("days_overdue", "count", highest=25000),
            _signed("accrued_interest"),
            _each("amount", "overdue_principal overdue_interest provision minimum_balance"),
            _each("amount", "margin market_value encumbered devolved"),
            _choice("asset_class", "standard substandard doubtful loss"),
            Column("defeasance_days", "count", highest=3650),
            Column("share_pct", "percent", highest=100),
            Column("hqla_haircut", "percent", highest=100),
            _each("flag", "listed secured"),
            STATUTORY,
            _choice("instrument", "swap fra future option other"),
            _each("text", "line product counterparty counterparty_type counterparty_group"),
        ),
        needs=(("id",), ("gl_code", "head"), ("principal",)),
        unique=("id",),
    ),
    Table(
        "schedules",
        "The instalments of contracts whose repayment is `schedule`.",
        _columns(Column("id", "id"), Column("due_date", "date"), _signed("principal interest")),
        needs=(("id",), ("due_date",), ("principal",)),
        may_be_blank=("principal",),
    ),
    Table(
        "fx_rates",
        "Closing rates, in rupees per unit.",
        _columns(Column("currency", "currency"), Column("rate", "factor", highest=10**5, zero_is_blank=True)),
        needs=(("currency",), ("rate",)),
        unique=("currency",),
    ),
    Table(
        "requirements",
        "The CRR, SLR and section 45-IB holdings required on the reporting date.",
        _columns(STATUTORY, Column("amount", "amount")),
        needs=(("statutory",), ("amount",)),
        unique=("statutory",),
    ),
    Table(
        "footnotes",
        "How the lender will finance a gap that breaches a limit.",
        _columns(_choice("statement", "sls irs"), Column("currency", "currency"), _each("text", "bucket text")),
        needs=(("statement",), ("text",)),
        unique=("statement", "currency", "bucket"),
    ),
    Table(
        "differences",
        "Declared differences: an account less its contracts, with the reason.",
        _columns(Column("gl_code", "id"), _signed("amount"), Column("reason", "text")),
        needs=(("gl_code",), ("amount",), ("reason",)),
        unique=("gl_code",),
    ),
    Table(
        "plan",
        "New business and expenses, each on a date or spread up to another.",
        _columns(Column("line", "id"), _each("date", "date until"), _signed("amount")),
        needs=(("line",), ("date",), ("amount",)),
    ),
    Table("yield_curve", "Zero-coupon rates, compounded yearly.", CURVE, (("tenor",), ("rate",)), unique=("tenor",)),
    Table("funding_curve", "What new funds cost, by tenor.", CURVE, (("tenor",), ("rate",)), unique=("tenor",)),
    Table(
        "curve_history",
        "Past yield curves.",
        _columns(Column("date", "date")) | CURVE,
        needs=(("tenor",), ("date",), ("rate",)),
        unique=("tenor", "date"),
    ),
    Table(
        "indicators",
        "What the market says of the lender.",
        _columns(
            _choice(
                "indicator", " ".join(row["metric"] for row in rulebook.rows("metric_definitions", section="market"))
            ),
            Column("value", "factor", highest=10**5),
        ),
        needs=(("indicator",), ("value",)),
        unique=("indicator",),
    ),
]
TABLES = {table.name: table for table in _TABLES}
