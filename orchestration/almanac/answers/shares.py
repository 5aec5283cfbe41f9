"""Each contract's share of some slots. The shares add up to the slots, to the paisa."""

from almanac.warehouse import Connection, literal, scalar

# One row per piece and bucket of the slots in the temporary table `wanted`.
GROUPS = """
create or replace temp table groups as
select
    dense_rank() over (order by wanted.piece_id, wanted.line, wanted.bucket) as group_id,
    wanted.*, pieces.cohort_id, pieces.flow as kind, pieces.part, placements.priority, placements.estimate_id,
    wanted.due_by is not null and placements.estimate_id is null as is_by_date
from wanted
inner join pieces using (piece_id)
left join placements using (statement, basis, piece_id)
"""
# What falls due in an interval is the balance before it less the balance after. Anything else is shared by opening
# balance.
EDGES = """
create or replace temp table group_edges as
select group_id, cohort_id, kind, edge, sum(sign) as sign from (
    select group_id, cohort_id, kind, due_after as edge, 1 as sign from groups where is_by_date
    union all select group_id, cohort_id, kind, due_by, -1 from groups where is_by_date
    union all select distinct group_id, cohort_id, kind, as_of, 1 from groups, stg_run
    where part = 'dated' and not is_by_date
) group by all having sum(sign) != 0
"""
FLOW = (
    "case kind when 'interest' then interest when 'provision' then provision "
    "when 'revaluation' then revaluation {} else principal end"
)
WEIGHTS = f"""
create or replace temp table weights as
select group_id, position_key, cast(sum(weight) as decimal(18, 2)) as weight from (
    select group_id, position_key, sign * {FLOW.format("when 'accrued' then accrued")} as weight
    from (from contract_balances where not is_unexercised and edge in ({{edges}}) and cohort_id in ({{cohorts}}))
    inner join group_edges using (cohort_id, edge)
    union all
    select group_id, position_key, sign * {FLOW.format("when 'accrued' then 0")}
    from scheduled_payments inner join group_edges using (cohort_id) where not is_unexercised and due_date > edge
    union all
    select group_id, position_key, sign * accrued_interest
    from scheduled_contracts inner join group_edges using (cohort_id)
    where kind = 'accrued' and not is_unexercised and next_interest_date > edge
    union all
    select group_id, position_key, case
        when kind = 'interest' then interest_overdue
        when kind = 'accrued' and is_matured then coalesce(overdue_interest, accrued_interest)
        when kind = 'accrued' then overdue_interest
        else case part when 'overdue' then principal_overdue when 'minimum' then principal_minimum
            else principal_remaining end
            * case kind when 'provision' then provision / principal
                when 'revaluation' then market_value / principal - 1 else 1 end
    end
    from (from stg_positions where {{has_undated}})
    inner join (select distinct group_id, cohort_id, kind, part from groups where part != 'dated') using (cohort_id)
    where principal != 0 or kind in ('interest', 'accrued')
) group by all having sum(weight) != 0
"""
SHARES = """
create or replace temp view shares as
with totals as (
    select group_id, any_value(cohort_id) as cohort_id, line, bucket, head, flow, priority, estimate_id, statement,
        money(sum(amount)) as total
    from groups group by all
),
sums as (
    select group_id, money(sum(weight)) as whole, arg_max(position_key, abs(weight)) as largest
    from weights group by all
),
shared as (
    select totals.*, weights.position_key, weights.position_key = sums.largest as is_largest,
        case
            when coalesce(sums.whole, 0) = 0 then case when weights.position_key is null then total else 0 end
            when abs(sums.whole) = abs(total) then weights.weight * sign(total) * sign(sums.whole)
            else money(weights.weight * (total / sums.whole))
        end as share
    from totals left join sums using (group_id) left join weights using (group_id)
),
left_over as (select group_id, any_value(total) - sum(share) as paise from shared group by all)
select shared.* exclude (share, total, is_largest), money(share + case when is_largest then paise else 0 end) as amount
from shared inner join left_over using (group_id)
"""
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
    connection.execute(EDGES)
    # As literals, so that no other balance is evaluated.
    edges, cohorts = (
        scalar(connection, f"select list(distinct {name}) from group_edges") or [] for name in ("edge", "cohort_id")
    )
    connection.execute(
        WEIGHTS.format(
            has_undated=scalar(connection, "select exists (from groups where part != 'dated')"),
            edges=", ".join(map(literal, edges)) or "null",
            cohorts=", ".join(map(literal, cohorts)) or "null",
        )
    )
    connection.execute(SHARES)
