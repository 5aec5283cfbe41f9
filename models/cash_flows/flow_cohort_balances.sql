with closed_form_balances as (
    select
        cohort_id,
        is_unexercised,
        edge,
        sum(principal) as principal,
        sum(interest) as interest,
        sum(provision) as provision,
        sum(revaluation) as revaluation,
        sum(accrued) as accrued,
        sum(greatest(interest_earned, 0)) as interest_earned
    from {{ ref('flow_contract_balances') }}
    group by all
),

-- Every edge has a row, even when nothing is left.
every_edge as (
    select
        edges.cohort_id,
        edges.edge,
        variants.is_unexercised
    from {{ ref('stg_edges') }} as edges
    cross join (values (false), (true)) as variants (is_unexercised)
    where
        not variants.is_unexercised
        or edges.cohort_id in (
            select cohorts.cohort_id from {{ ref('stg_cohorts') }} as cohorts
            where cohorts.has_option
        )
),

balances as (
    select * from closed_form_balances
    union all by name
    select * from {{ ref('flow_scheduled_balances') }}
    union all by name
    select * from every_edge
)

select
    cohort_id,
    is_unexercised,
    edge,
    money(coalesce(sum(principal), 0)) as principal,
    money(coalesce(sum(interest), 0)) as interest,
    money(coalesce(sum(provision), 0)) as provision,
    money(coalesce(sum(revaluation), 0)) as revaluation,
    money(coalesce(sum(accrued), 0)) as accrued,
    money(coalesce(sum(interest_earned), 0)) as interest_earned
from balances
group by all
