with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where family = 'investments'
),

pools as (
    select
        pool,
        sum(scaled(money(principal + revaluation), rupees_per_unit) - ledger_amount) as gain,
        bool_and(is_marked or ledger_amount = 0) as is_all_marked
    from cohorts
    where origin = 'contracts'
    group by pool
    having bool_or(is_marked)
),

followers as (
    select
        cohorts.cohort_id,
        cohorts.origin,
        cohorts.principal,
        pools.gain,
        pools.is_all_marked,
        sum(cohorts.principal) over (partition by cohorts.pool) as booked,
        row_number() over (
            partition by cohorts.pool, cohorts.origin
            order by cohorts.principal * sign(pools.gain) desc, cohorts.gl_code asc
        ) = 1 as is_likeliest
    from cohorts
    inner join pools on cohorts.pool = pools.pool
    where cohorts.origin in ('adjustment', 'difference')
),

contained as (
    select
        followers.cohort_id,
        case
            when abs(followers.booked - followers.gain) <= run.tolerance then followers.principal
            -- A declared difference of another size may be a holding that the register lacks.
            when followers.origin = 'difference' then 0
            when followers.is_all_marked then followers.principal
            -- Beside holdings at cost, only the gain or loss of those at market value can be in both places.
            when not followers.is_likeliest then 0
            when followers.gain > 0 then least(greatest(followers.principal, 0), followers.gain)
            else greatest(least(followers.principal, 0), followers.gain)
        end as amount
    from followers
    cross join {{ ref('stg_run') }} as run
)

select
    cohort_id,
    money(amount) as amount
from contained
where amount != 0
