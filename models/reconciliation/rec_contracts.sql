-- A contract's buckets are differences of its balances, which end at nil, so they add up to its opening one.
with contracts_out as (
    select
        position_key,
        opening_balance as balance,
        principal as in_buckets
    from {{ ref('flow_contract_balances') }}
    where is_opening and not is_unexercised and principal is distinct from opening_balance
    union all
    select
        position_key,
        balance,
        principal as in_buckets
    from {{ ref('flow_scheduled_contracts') }}
    where not is_unexercised and principal != balance
),

projected as (
    select
        cohort_id,
        sum(amount) as amount
    from {{ ref('flow_cohort_intervals') }}
    where flow = 'principal' and not is_unexercised
    group by cohort_id
),

-- A contract that was never projected shows in its cohort. Cohorts cannot offset each other here.
all_cohorts as (
    select
        coalesce(sum(amounts.amount), 0) as balance,
        coalesce(sum(projected.amount), 0) as in_buckets,
        coalesce(sum(abs(amounts.amount - coalesce(projected.amount, 0))), 0) as difference
    from {{ ref('flow_cohort_amounts') }} as amounts
    left join projected on amounts.cohort_id = projected.cohort_id
    where amounts.flow = 'principal' and amounts.part = 'dated'
)

select
    positions.id,
    money(contracts_out.balance) as balance,
    money(contracts_out.in_buckets) as in_buckets,
    money(contracts_out.balance - contracts_out.in_buckets) as difference
from {{ ref('stg_stated_positions') }} as positions
inner join contracts_out on positions.position_key = contracts_out.position_key
union all
select
    '(all dated contracts)' as id,
    money(balance) as balance,
    money(in_buckets) as in_buckets,
    money(difference) as difference
from all_cohorts
