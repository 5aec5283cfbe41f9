with projected as (
    select
        cohort_id,
        is_unexercised,
        flow,
        due_after as edge,
        left_before as amount,
        lag(interest_earned) over (partition by cohort_id, is_unexercised, flow order by due_by) as interest_earned
    from {{ ref('flow_cohort_intervals') }}
),

-- The second route gives a range for what is left after each edge. The projection only picks the point within it.
bounded as (
    select
        coalesce(own.cohort_id, projected.cohort_id) as cohort_id,
        coalesce(own.is_unexercised, projected.is_unexercised) as is_unexercised,
        coalesce(own.flow, projected.flow) as flow,
        coalesce(own.edge, projected.edge) as edge,
        case
            -- Of a contract that it did not expand, the second route knows only the principal.
            when projected.flow != 'principal' and principal.has_unexpanded then projected.amount
            else least(
                greatest(coalesce(projected.amount, 0), coalesce(own.least_left - own.allowed, 0)),
                coalesce(own.most_left + own.allowed, 0)
            )
        end as amount,
        projected.interest_earned
    from {{ ref('rec_retraced_balances') }} as own
    full join projected
        on
            own.cohort_id = projected.cohort_id and own.is_unexercised = projected.is_unexercised
            and own.flow = projected.flow and own.edge = projected.edge
    left join {{ ref('rec_retraced_balances') }} as principal
        on
            projected.cohort_id = principal.cohort_id and projected.is_unexercised = principal.is_unexercised
            and projected.edge = principal.edge and principal.flow = 'principal'
),

edges as (
    select
        cohort_id,
        edge,
        lag(edge) over (partition by cohort_id order by edge) as edge_before,
        lead(edge) over (partition by cohort_id order by edge) as edge_after
    from {{ ref('stg_edges') }}
)

select
    edges.*,
    bounded.flow,
    coalesce(sum(bounded.amount) filter (where not is_unexercised), 0) as amount_left,
    coalesce(sum(bounded.amount) filter (where is_unexercised), sum(bounded.amount)) as left_unexercised,
    coalesce(sum(bounded.interest_earned) filter (where not is_unexercised), 0) as earned,
    coalesce(sum(bounded.interest_earned) filter (where is_unexercised), earned) as earned_unexercised
from bounded
inner join edges on bounded.cohort_id = edges.cohort_id and bounded.edge = edges.edge
group by edges.cohort_id, edges.edge, edges.edge_before, edges.edge_after, bounded.flow
