with balances as (
    select
        head,
        cast(balance as double) as balance,
        as_of = max(as_of) over (partition by head) as is_last
    from {{ ref('analysis_study_balances') }}
)

select
    head,
    count(*) as dates,
    100 * min(balance) * dates / sum(balance) as estimate_pct,
    -- One earlier date is its own lowest and its own mean, so it foretells nothing.
    case when dates > 2 then avg(balance) filter (where not is_last) end as earlier_mean,
    100 * min(balance) filter (where not is_last) / earlier_mean as foretold_pct,
    100 * any_value(balance) filter (where is_last) / earlier_mean as happened_pct
from balances
group by head
having dates > 1 and min(balance) > 0
