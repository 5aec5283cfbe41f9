"""What a row's values must satisfy together, as SQL conditions that find the rows that do not."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RowRule:
    column: str
    problem: str
    remedy: str
    condition: str
    is_warning: bool = False


def _warning(column: str, problem: str, remedy: str, condition: str) -> RowRule:
    return RowRule(column, problem, remedy, condition, is_warning=True)


# The positions as the rules see them.
POSITIONS = """
select
    positions.*,
    heads.head as own_head, heads.side, heads.family, heads.needs_dates, heads.needs_estimate, heads.lines,
    settings.as_of,
    coalesce(asset_class, 'standard') = 'standard' as is_standard,
    repayment in ('emi', 'equal_principal') as is_amortising,
    principal - coalesce(overdue_principal, 0) as not_overdue,
    not_overdue > 0 and coalesce(maturity_date > as_of, true) as is_running,
    coalesce(currency, 'INR') != 'INR' as is_foreign,
    cast(frequency[:-2] as integer)
        / case right(frequency, 1) when 'm' then 12 when 'y' then 1 when 'w' then 365 / 7 else 365 end as cycle_years,
    coalesce(rate, 0) / 100 * cycle_years as cycle_rate,
    coalesce(repayment, 'bullet') = 'cumulative' or (coalesce(repayment, 'bullet') = 'bullet' and frequency is null)
        as pays_at_end,
    rates.closing_rate
from extracts.positions
cross join extracts.settings
left join (select gl_code as code, head as account_head from extracts.chart) on gl_code = code
left join files.heads on coalesce(account_head, positions.head) = heads.head
left join (select currency as quoted, rate as closing_rate from extracts.fx_rates) as rates on currency = quoted
"""

# fmt: off
POSITION_RULES = [
    RowRule("gl_code", "gl_code is blank", "Give the ledger account, or a head for what is off the balance sheet.",
            "gl_code is null and family is distinct from 'off_balance_sheet'"),
    RowRule("head", "A row's head differs from its account's", "Give head only for what is off the balance sheet, with no gl_code.",
            "gl_code is not null and head != own_head"),
    RowRule("maturity_date", "A contract has no date to be slotted by",
            "Give maturity_date, a schedule, or an instalment. A loan repayable on demand belongs under cash_credit.",
            "needs_dates and is_running and is_standard and maturity_date is null and defeasance_days is null"
            " and coalesce(repayment, '') != 'schedule' and not coalesce(is_amortising and instalment is not null, false)"
            " and not coalesce(side = 'outflow' and option_date > as_of, false)"),
    RowRule("frequency", "An instalment has no frequency", "Give one, such as 1M, or set it under `constants:` in the file's mapping.",
            "is_amortising and is_running and frequency is null and (maturity_date is not null or instalment is not null)"),
    RowRule("next_due_date", "Due dates cannot be worked out", "Give next_due_date or maturity_date.",
            "is_amortising and is_running and instalment is not null and next_due_date is null and maturity_date is null"),
    RowRule("instalment", "A loan is never repaid", "The instalment does not clear it within 100 years. Correct it, or give maturity_date.",
            "is_amortising and is_running and maturity_date is null and instalment < not_overdue * case"
            " when repayment = 'emi' and cycle_rate > 0 then cycle_rate * (case when day_count = 'ACT/360' then 365 / 360 else 1 end)"
            " / (1 - pow(1 + cycle_rate, -100 / cycle_years)) else cycle_years / 100 end"),
    RowRule("rate", "The rate and the tenor compound beyond belief", "Check the rate, which is per cent a year, and maturity_date.",
            "repayment in ('emi', 'cumulative') and is_running and rate / 100 * (maturity_date - as_of) / 365 > 20"),
    RowRule("interest_from", "Interest starts after it is due", "Correct interest_from, or the due dates.",
            "is_running and interest_from > as_of and interest_from > least(maturity_date, next_due_date)"),
    RowRule("overdue_principal", "More is overdue than is outstanding", "principal includes the overdue part. Correct one of them.",
            "overdue_principal > greatest(principal, 0)"),
    RowRule("overdue_since", "Arrears have no date", "Give overdue_since or days_overdue: their bucket depends on their age.",
            "side = 'inflow' and is_standard and overdue_since is null and coalesce(maturity_date > as_of, true)"
            " and principal >= 0 and (overdue_principal > 0 or overdue_interest > 0)"),
    RowRule("overdue_since", "Arrears start after the reporting date", "Check the date, and that this file belongs to this reporting date.",
            "overdue_since > as_of"),
    RowRule("maturity_amount", "The maturity amount is below the principal", "It includes the principal. Correct it, or leave it blank.",
            "pays_at_end and maturity_amount < not_overdue"),
    RowRule("asset_class", "Only an asset can be non-performing", "Leave asset_class blank, or correct the account's head.",
            "not is_standard and (side = 'outflow' or family = 'off_balance_sheet')"),
    RowRule("provision", "A provision exceeds the asset it covers", "Correct it. Only an asset on the balance sheet carries one.",
            "provision > 0 and (side = 'outflow' or family = 'off_balance_sheet' or provision > greatest(principal, carrying_amount) or principal <= 0)"),
    RowRule("margin", "A margin cannot be netted", "It goes with an item off the balance sheet, and is at most its amount.",
            "margin > 0 and (family != 'off_balance_sheet' or margin > principal)"),
    RowRule("encumbered", "More is encumbered than is held", "encumbered is an amount, at most the holding. Correct it.",
            "encumbered > greatest(principal, market_value, 0)"),
    RowRule("currency", "A currency has no closing rate", "Add it to fx_rates.csv in this date's folder, or give fx_rate on the row.",
            "is_foreign and coalesce(fx_rate, closing_rate) is null"),
    RowRule("statement_currency", "A contract cannot go in that currency's statement", "Use INR, or the contract's own currency.",
            "statement_currency not in ('INR', coalesce(currency, 'INR'))"),
    RowRule("line", "No form has that line on this side", "The lines are listed in the regime's page under docs/rules.",
            "line is not null and not list_has_all(lines, string_split(line, ' '))"),
    RowRule("head", "A contingent item has no estimate", "Say how much will be called and when, under `assumptions:` or `behaviour:`.",
            "needs_estimate and not list_bool_or(list_transform((select list(estimates) from extracts.estimates),"
            " lambda e: e.statement = 'sls' and e.terms is not null and e.scope != 'overdue' and e.gl_code is null"
            " and coalesce(e.head, own_head) = own_head and (e.product is null or e.product is not distinct from product)"
            " and (e.up_to is null or principal * coalesce(fx_rate, closing_rate, 1) <= e.up_to)) || [false])"),
    _warning("overdue_since", "A standard asset is over 90 days overdue", "It is slotted as standard. Check its asset_class.",
             "family in ('advances', 'investments') and is_standard and principal > 0 and as_of - least("
             "case when overdue_principal > 0 or overdue_interest > 0 then overdue_since end, maturity_date) > 90"),
    _warning("overdue_principal", "A contract is overdue by no amount", "Nothing of it is slotted as arrears. Give overdue_principal.",
             "overdue_since < as_of and is_standard and is_running and overdue_principal is null and overdue_interest is null"),
    _warning("option_date", "An option date has passed and is ignored", "Give the next one, or leave it blank.",
             "option_date <= as_of"),
    _warning("option_date", "An option on an asset is ignored", "Only a liability's call or put shortens a contract.",
             "option_date > as_of and side = 'inflow'"),
    _warning("rate", "A rate looks like a fraction", "Rates are per cent a year: write 12.5, not 0.125.",
             "rate > 0 and rate < 0.5 and not is_foreign"),
    _warning("rate", "A loan has no rate", "No interest is projected. Give rate, or 0 if it is interest-free.",
             "rate is null and is_running and is_standard and (is_amortising or frequency is not null)"
             " and coalesce(repayment, '') != 'schedule' and maturity_amount is null"),
    _warning("instalment", "An instalment is ignored", "Set repayment to emi or equal_principal if the contract is repaid by it.",
             "instalment is not null and is_running and coalesce(repayment, 'bullet') in ('bullet', 'cumulative')"),
    _warning("maturity_amount", "A maturity amount is ignored", "It applies only where everything is paid at maturity.",
             "maturity_amount > principal and not pays_at_end"),
    _warning("interest_from", "The first instalment carries over a year's interest", "interest_from is the date to which interest is paid.",
             "is_running and is_standard and not pays_at_end and (as_of - interest_from) / 365 > greatest(1, 2 * cycle_years)"),
    _warning("defeasance_days", "A sale takes longer than RBI's trading book allows", "Its buckets end at three months.",
             "defeasance_days > 92"),
    _warning("start_date", "A contract starts after the reporting date", "Check that this file belongs to this reporting date.",
             "start_date > as_of and family != 'off_balance_sheet'"),
]

SCHEDULES = """
select schedules.*, positions.id is not null as has_position, positions.repayment, settings.as_of
from files.schedules
cross join extracts.settings
left join extracts.positions on schedules.id = positions.id
where schedules.due_date > settings.as_of and positions.repayment is distinct from 'schedule'
    and schedules.id not in (select id from files.filtered_ids)
"""
SCHEDULE_RULES = [
    RowRule("id", "A schedule has no contract", "Add the contract to the positions, or remove its rows.", "not has_position"),
    RowRule("id", "A contract has a schedule but does not say so", "Set its repayment to schedule, or remove its rows.",
            "has_position and repayment is null"),
    _warning("id", "A schedule is ignored", "The contract's own repayment is used. Set that to schedule to use these rows.",
             "repayment is not null"),
]

CHART = """
select chart.*, heads.family, heads.lines, count(distinct heads.side) over (partition by pool) as sides_in_pool,
    bool_or(not coalesce(adjustment, false)) over (partition by pool) as has_main_account
from files.chart left join files.heads on chart.head = heads.head
"""
CHART_RULES = [
    RowRule("head", "A guessed head has not been accepted", "Review the guesses with `almanac accept BOOK`.", "guess"),
    RowRule("head", "A ledger account cannot be off the balance sheet",
            "Leave contra accounts out with `skip:` in the trial balance's mapping, and list the items as positions.",
            "family = 'off_balance_sheet'"),
    RowRule("line", "No form has that line on this side", "The lines are listed in the regime's page under docs/rules.",
            "line is not null and not list_has_all(lines, string_split(line, ' '))"),
    RowRule("pool", "A pool mixes assets and liabilities", "Give all its accounts heads of one side.", "pool is not null and sides_in_pool > 1"),
    RowRule("adjustment", "An adjustment account has nothing to follow", "Give it the pool of the accounts that it adjusts.",
            "adjustment and (pool is null or not has_main_account)"),
]

TRIAL_BALANCE = """
select ledger.*, heads.head, heads.side, heads.needs_dates, heads.family, chart.adjustment, chart.pool,
    sum(balance) over (partition by heads.head) as head_balance
from extracts.trial_balance as ledger
inner join extracts.chart on ledger.gl_code = chart.gl_code
inner join files.heads on chart.head = heads.head
"""
TRIAL_BALANCE_RULES = [
    _warning("gl_code", "An account is on the wrong side for its head", "Check its head in the chart.",
             "case when side = 'inflow' then balance < 0 else balance > 0 end and not adjustment and pool is null"
             " and head not in ('profit_and_loss', 'branch_adjustment', 'swap_adjustment')"
             " and not (head in ('fixed_asset', 'intangible', 'lease', 'reserves') and sign(balance) != sign(head_balance))"),
]

DIFFERENCES = """
select differences.*, settings.difference_cap, sum(abs(amount)) over () as declared, chart.gl_code is not null as is_mapped
from files.differences cross join extracts.settings left join extracts.chart on differences.gl_code = chart.gl_code
"""
DIFFERENCE_RULES = [
    RowRule("amount", "Declared differences add up to more than their cap", "Find the cause, or raise difference_cap in almanac.yaml.",
            "declared > difference_cap"),
    RowRule("gl_code", "A difference is declared on an unknown account", "Use the account's code in the trial balance.", "not is_mapped"),
]

FOOTNOTES = """
select footnotes.*, buckets.bucket is not null as has_bucket
from files.footnotes left join files.buckets using (statement, bucket)
"""
FOOTNOTE_RULES = [
    RowRule("bucket", "The statement has no such bucket", "Name it as limits.csv does, such as 14d, or leave it blank for all.",
            "bucket is not null and not has_bucket"),
]
# fmt: on

RULES = {
    "chart": (CHART, CHART_RULES),
    "trial_balance": (TRIAL_BALANCE, TRIAL_BALANCE_RULES),
    "positions": (POSITIONS, POSITION_RULES),
    "schedules": (SCHEDULES, SCHEDULE_RULES),
    "differences": (DIFFERENCES, DIFFERENCE_RULES),
    "footnotes": (FOOTNOTES, FOOTNOTE_RULES),
}
