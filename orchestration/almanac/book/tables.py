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
    # What Dagster's catalogue shows.
    description: str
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


def _columns(*columns: Column) -> dict[str, Column]:
    return {each.name: each for each in columns}


def _signed(name: str, description: str) -> Column:
    return Column(name, "amount", description, lowest=-LARGEST_AMOUNT)


def _choice(name: str, choices: str, description: str) -> Column:
    return Column(name, "choice", description, tuple(choices.split()))


GL_CODE = Column("gl_code", "id", "The account's code in the ledger.")
HEAD = Column("head", "choice", "What the balance is, such as term_loan.", tuple(rulebook.heads()))
LINE = Column("line", "text", "The form rows to show it in, in place of its head's own, with spaces between them.")
STATUTORY = _choice("statutory", "crr slr 45ib", "The requirement that the holding serves.")
SECURED = Column("secured", "flag", "A liability for which the lender has given security.")
COUNTERPARTY_TYPE = Column("counterparty_type", "text", "Who lent or subscribed, such as bank or mutual_fund.")
HAIRCUT = Column("hqla_haircut", "percent", "Per cent off its value as a liquid asset.", highest=100)
DR_CR = _choice("dr_cr", "dr cr", "The side of a balance that is written without a sign.")
CURVE = _columns(
    Column("tenor", "id", "The time to the point, such as 3m or 10y."),
    Column("rate", "percent", "Per cent a year, compounded yearly.", lowest=-10, highest=200),
)
MARKET_METRICS = " ".join(row["metric"] for row in rulebook.rows("metric_definitions", section="market"))

# A new column passes through to stg_positions by itself. tests/extracts/test_columns.py says what else it needs.
POSITIONS = _columns(
    Column("id", "id", "The lender's own number for the contract, unique within a reporting date."),
    GL_CODE,
    HEAD,
    _signed("principal", "Outstanding with its arrears, or face value. Positive on the head's own side."),
    _signed("carrying_amount", "What the ledger holds, where that is not the principal."),
    DR_CR,
    Column("currency", "currency", "The unit of the row's amounts. INR when blank."),
    Column("statement_currency", "currency", "The statement to show it in, INR or its own currency's."),
    Column("fx_rate", "factor", "Rupees per unit, in place of the closing rate.", highest=10**5, zero_is_blank=True),
    Column("rate", "percent", "Per cent a year on the reducing balance.", lowest=-10, highest=200),
    Column("flat_rate", "percent", "Per cent a year on the amount first lent.", highest=100),
    _choice("rate_type", "fixed floating", "Whether the rate resets. Fixed when blank."),
    _choice("repayment", "bullet emi equal_principal cumulative schedule", "How it is repaid. A bullet when blank."),
    Column("frequency", "frequency", "The time between due dates. Blank if all is paid at maturity."),
    Column("interest_frequency", "frequency", "The time between interest dates, where interest has its own cycle."),
    Column("original_amount", "amount", "The amount first lent.", zero_is_blank=True),
    Column("advance_instalments", "count", "How many were taken at disbursement.", highest=36500, zero_is_blank=True),
    Column("instalment", "amount", "The EMI, or the principal part for equal_principal.", zero_is_blank=True),
    Column("maturity_amount", "amount", "Principal and interest, where all is paid at maturity.", zero_is_blank=True),
    Column("due_day", "count", "The day of the month on which instalments fall.", highest=31, zero_is_blank=True),
    _choice("day_count", "ACT/365 ACT/360 30/360 ACT/ACT", "How days become years of interest."),
    Column("start_date", "date", "When it was disbursed, issued or placed."),
    Column("next_due_date", "date", "The due date from which its calendar is counted."),
    Column("maturity_date", "date", "The last due date."),
    Column("principal_from", "date", "Due dates before this one pay interest only."),
    Column("interest_from", "date", "The start of the first period of interest that is still unpaid."),
    Column("next_reset_date", "date", "When a floating rate next changes."),
    Column("option_date", "date", "A liability's next call or put."),
    Column("withdrawable_from", "date", "The end of a deposit's lock-in."),
    Column("overdue_since", "date", "The oldest unpaid due date."),
    Column("next_interest_date", "date", "The date from which interest's own calendar is counted."),
    Column("capitalised_until", "date", "Up to this date nothing is paid, and interest is added to the balance."),
    Column("tenure", "tenure", "Months, or a term such as 52w, from start_date. In place of maturity_date."),
    Column("instalments_left", "count", "Counted from next_due_date. In place of maturity_date.", highest=36500),
    Column("days_overdue", "count", "The age of the arrears. In place of overdue_since.", highest=25000),
    _signed("accrued_interest", "Earned by the reporting date and not yet due."),
    Column("overdue_principal", "amount", "The part of the principal that is in arrears."),
    Column("overdue_interest", "amount", "Interest that fell due and is unpaid."),
    Column("provision", "amount", "What the lender holds against its own share of this asset."),
    Column("minimum_balance", "amount", "What must stay in an account with a bank."),
    Column("margin", "amount", "Cash held against an item off the balance sheet."),
    Column("market_value", "amount", "What the holding would sell for."),
    Column("encumbered", "amount", "The amount that is pledged."),
    Column("devolved", "amount", "What has been called of a guarantee or letter of credit."),
    _choice("asset_class", "standard substandard doubtful loss", "The lender's own class. Standard when blank."),
    Column("defeasance_days", "count", "The time to sell it, which puts it in the trading book.", highest=3650),
    Column("share_pct", "percent", "The lender's share of a co-lent contract. 100 when blank.", highest=100),
    HAIRCUT,
    Column("listed", "flag", "Quoted on an exchange. When blank, as its head implies."),
    SECURED,
    STATUTORY,
    _choice("instrument", "swap fra future option other", "The rate derivative that a leg belongs to."),
    LINE,
    Column("product", "text", "The lender's own label, which an estimate can name."),
    Column("counterparty", "text", "Who is on the other side."),
    COUNTERPARTY_TYPE,
    Column("counterparty_group", "text", "The connected counterparties that count as one in funding concentration."),
)

_TABLES = [
    Table(
        "chart",
        "Each ledger account's head.",
        _columns(
            GL_CODE,
            Column("pool", "id", "Accounts with the same pool reconcile together, against all their contracts."),
            HEAD,
            STATUTORY,
            Column("name", "text", "What the ledger calls the account."),
            LINE,
            Column("doubt", "text", "In a drafted chart, why the guess needs a look."),
            Column("adjustment", "flag", "It has no contracts of its own and follows its pool's, as fees do."),
            Column("guess", "flag", "A drafted head that has not been accepted yet."),
            HAIRCUT,
            COUNTERPARTY_TYPE,
            SECURED,
        ),
        needs=(("gl_code",), ("head",)),
        may_be_blank=("head",),
        unique=("gl_code",),
    ),
    Table(
        "trial_balance",
        "The ledger's balances on the reporting date, debits positive.",
        _columns(
            GL_CODE,
            Column("name", "text", "What the ledger calls the account."),
            Column("ledger_group", "text", "The account's groups in the ledger, nearest first. It moves no figure."),
            _signed("debit", "The closing balance in rupees, if it is a debit."),
            _signed("credit", "The closing balance in rupees, if it is a credit."),
            _signed("balance", "The closing balance in rupees, debits positive."),
            DR_CR,
            _signed("opening", "The opening balance, debits positive. It only checks the closing."),
            _signed("opening_debit", "The opening balance, if it is a debit."),
            _signed("opening_credit", "The opening balance, if it is a credit."),
            _signed("debit_movement", "The period's debits."),
            _signed("credit_movement", "The period's credits."),
            _choice("opening_dr_cr", "dr cr", "The side of an opening balance that is written without a sign."),
        ),
        needs=(("gl_code",), ("debit", "balance"), ("credit", "balance")),
        unique=("gl_code",),
    ),
    Table(
        "positions",
        "One row per contract.",
        POSITIONS,
        needs=(("id",), ("gl_code", "head"), ("principal",)),
        unique=("id",),
    ),
    Table(
        "schedules",
        "The instalments of contracts whose repayment is `schedule`.",
        _columns(
            Column("id", "id", "The contract, as in the positions."),
            Column("due_date", "date", "The day of the payment."),
            _signed("principal", "Repaid on that day, in the contract's currency."),
            _signed("interest", "Paid on that day. If no row of a contract has any, it earns its rate."),
        ),
        needs=(("id",), ("due_date",), ("principal",)),
        may_be_blank=("principal",),
    ),
    Table(
        "fx_rates",
        "Closing rates, in rupees per unit.",
        _columns(
            Column("currency", "currency", "Its three letters, as in USD."),
            Column("rate", "factor", "Rupees per unit on the reporting date.", highest=10**5, zero_is_blank=True),
        ),
        needs=(("currency",), ("rate",)),
        unique=("currency",),
    ),
    Table(
        "requirements",
        "The CRR, SLR and section 45-IB holdings required on the reporting date.",
        _columns(STATUTORY, Column("amount", "amount", "Rupees that must be held.")),
        needs=(("statutory",), ("amount",)),
        unique=("statutory",),
    ),
    Table(
        "footnotes",
        "How the lender will finance a gap that breaches a limit.",
        _columns(
            _choice("statement", "sls irs", "The ladder that the note belongs to."),
            Column("currency", "currency", "That ladder's currency."),
            Column("bucket", "text", "The time band of the breach. Blank for all."),
            Column("text", "text", "The words that the return prints."),
        ),
        needs=(("statement",), ("text",)),
        unique=("statement", "currency", "bucket"),
    ),
    Table(
        "differences",
        "Declared differences: an account less its contracts, with the reason.",
        _columns(
            GL_CODE,
            _signed("amount", "The balance less its contracts, in rupees on the head's own side."),
            Column("reason", "text", "Why they differ, as the bridge prints it."),
        ),
        needs=(("gl_code",), ("amount",), ("reason",)),
        unique=("gl_code",),
    ),
    Table(
        "plan",
        "New business and expenses, each on a date or spread up to another.",
        _columns(
            Column("line", "id", "An activity such as disbursements, or a row of the dynamic statement."),
            Column("date", "date", "The day of the amount, or the first of those that it is spread over."),
            Column("until", "date", "The last of those days. Blank for a single day."),
            _signed("amount", "Rupees over the whole period. The line says which way they flow."),
        ),
        needs=(("line",), ("date",), ("amount",)),
    ),
    Table("yield_curve", "Zero-coupon rates, compounded yearly.", CURVE, (("tenor",), ("rate",)), unique=("tenor",)),
    Table("funding_curve", "What new funds cost, by tenor.", CURVE, (("tenor",), ("rate",)), unique=("tenor",)),
    Table(
        "curve_history",
        "Past yield curves.",
        _columns(Column("date", "date", "The day of the curve.")) | CURVE,
        needs=(("tenor",), ("date",), ("rate",)),
        unique=("tenor", "date"),
    ),
    Table(
        "indicators",
        "What the market says of the lender.",
        _columns(
            _choice("indicator", MARKET_METRICS, "One of the rulebook's market metrics."),
            Column("value", "factor", "Its reading, in the metric's own unit.", highest=10**5),
        ),
        needs=(("indicator",), ("value",)),
        unique=("indicator",),
    ),
]
TABLES = {table.name: table for table in _TABLES}
