with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where family = 'investments'
),

marked_pools as (
    select
        pool,
        sum(scaled(money(principal + revaluation), rupees_per_unit) - ledger_amount) as gain,
        bool_and(is_marked or ledger_amount = 0) as is_all_marked
    from cohorts
    where origin = 'contracts'
    group by pool
    having bool_or(is_marked)
),

adjustments as (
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
    inner join marked_pools as pools on cohorts.pool = pools.pool
    where cohorts.origin in ('adjustment', 'difference')
),

gains_already_marked as (
    select
        adjustments.cohort_id,
        case
            when abs(adjustments.booked - adjustments.gain) <= run.tolerance then adjustments.principal
            -- A declared difference of another size may be a holding that the register lacks.
            when adjustments.origin = 'difference' then 0
            when adjustments.is_all_marked then adjustments.principal
            -- Beside holdings at cost, only the gain or loss of those at market value can be in both places.
            when not adjustments.is_likeliest then 0
            when adjustments.gain > 0 then least(greatest(adjustments.principal, 0), adjustments.gain)
            else greatest(least(adjustments.principal, 0), adjustments.gain)
        end as amount
    from adjustments
    cross join {{ ref('stg_run') }} as run
)

select
    cohort_id,
    money(amount) as amount
from gains_already_marked
where amount != 0
