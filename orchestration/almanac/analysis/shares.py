"""Each contract's share of some slots. The shares add up to the slots, to the paisa."""

from almanac.warehouse.database import Connection, literal, scalar

# One row per piece and bucket of the slots in the temporary table `wanted`.
GROUPS = """
create or replace temp table groups as
select
    dense_rank() over (order by wanted.piece_id, wanted.line, wanted.bucket) as group_id,
    wanted.*, pieces.cohort_id, pieces.flow as kind, pieces.part, placements.priority, placements.estimate_id,
    wanted.due_by is not null and placements.estimate_id is null as is_by_date
from wanted
inner join slot_pieces as pieces using (piece_id)
left join slot_placements as placements using (statement, basis, piece_id)
"""
# A group's slots follow one another, so they make one interval. What is not placed by date is shared by whole balances.
INTERVALS = """
create or replace temp table group_intervals as
select group_id, cohort_id, kind,
    min(case when is_by_date then due_after else as_of end) as due_after,
    max(case when is_by_date then due_by else never() end) as due_by
from groups, stg_run where part = 'dated' group by all
"""
WEIGHTS = """
create or replace temp table weights as
select cast(group_id as integer) as group_id, position_key, weight from (
    select group_id, position_key, {flow} as weight
    from (
        from flow_contract_intervals
        where due_after in ({due_after}) and due_by in ({due_by}) and cohort_id in ({cohort_id})
    )
    inner join group_intervals using (cohort_id, due_after, due_by)
    union all
    select group_id, position_key, money(sum({flow}))
    from (select *, 0 as accrued from flow_scheduled_payments) inner join group_intervals using (cohort_id)
    where not is_unexercised and due_date > due_after and due_date <= due_by group by all
    union all
    select group_id, position_key, money(accrued_interest)
    from flow_scheduled_contracts inner join group_intervals using (cohort_id)
    where kind = 'accrued' and not is_unexercised and next_interest_date > due_after and next_interest_date <= due_by
    union all
    select group_id, position_key, money(case
        when kind = 'interest' then interest_overdue
        when kind = 'accrued' and is_matured then coalesce(overdue_interest, accrued_interest)
        when kind = 'accrued' then overdue_interest
        else case part when 'overdue' then principal_overdue when 'minimum' then principal_minimum
            else principal_remaining end
            * case kind when 'provision' then provision / principal
                when 'revaluation' then market_value / principal - 1 else 1 end
    end)
    from (from stg_positions where {undated})
    inner join (select distinct group_id, cohort_id, kind, part from groups where part != 'dated') using (cohort_id)
    where principal != 0 or kind in ('interest', 'accrued')
) where weight != 0
"""
# Where weights are not the amounts themselves, rounding leaves some paise over. The largest contract takes them.
SHARES = """
create or replace temp table totals as
from (
    select group_id, any_value(cohort_id) as cohort_id, line, bucket, head, flow, priority, estimate_id, statement,
        money(sum(amount)) as total
    from groups group by all
)
left join (
    select group_id, money(sum(weight)) as whole, arg_max(position_key, abs(weight)) as largest
    from weights group by all
) using (group_id);

create or replace temp macro share_by(weight, whole, total) as money(case
    when whole is null then total when whole = 0 then 0 when whole = total then weight when whole = -total then -weight
    else money(weight * (total / whole))
end);

create or replace temp table left_over as
select group_id, money(any_value(total) - sum(share_by(weight, whole, total))) as paise
from (from totals where abs(whole) != abs(total)) inner join weights using (group_id) group by all;

create or replace temp view shares as
select totals.* exclude (total, whole, largest), position_key,
    share_by(weight, whole, total) + case when position_key = largest then coalesce(paise, 0) else 0 end as amount
from totals left join left_over using (group_id) left join weights using (group_id)
"""
FLOWS = ("interest", "provision", "revaluation", "accrued")
IN_ARREARS = "overdue_principal != 0 or overdue_interest != 0 or maturity_date <= {}"
LABELLED = """
select positions.id, cohorts.gl_code, positions.counterparty, shares.head, shares.flow, shares.line, shares.bucket,
    shares.amount, shares.priority, shares.estimate_id, files.name as file
from ({}) as shares
inner join stg_cohorts as cohorts using (cohort_id)
left join extracts.positions on shares.position_key = positions.position_key
left join files.names as files on shares.position_key >> 40 = files.number
"""


def share_out(connection: Connection) -> None:
    """From the temporary table `wanted`, which holds rows of `slots`, makes the view `shares`."""
    connection.execute(GROUPS)
    connection.execute(INTERVALS)

    def distinct(column: str, rows: str = "group_intervals") -> list[object]:
        return scalar(connection, f"select list(distinct {column}) from {rows}") or []

    # As literals, so that no other interval, flow or position is evaluated.
    wanted = {name: ", ".join(map(literal, distinct(name))) or "null" for name in ("due_after", "due_by", "cohort_id")}
    others = [f"when '{kind}' then money({kind})" for kind in FLOWS if kind in distinct("kind")]
    flow = f"case kind when 'principal' then principal {' '.join(others)} else principal end"
    parts, (as_of,) = distinct("part", "groups where part != 'dated'"), distinct("as_of", "stg_run")
    undated = IN_ARREARS.format(literal(as_of)) if parts == ["overdue"] else bool(parts)
    connection.execute(WEIGHTS.format(undated=undated, flow=flow, **wanted))
    connection.execute(SHARES)
