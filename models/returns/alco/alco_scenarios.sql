with stock as (
    select
        coalesce(sum(held.weighted) filter (where heads.family = 'money'), 0) as cash,
        coalesce(sum(held.weighted) filter (where heads.family != 'money'), 0) as securities,
        coalesce(sum(held.worth) filter (where heads.family != 'money'), 0) as securities_worth
    from {{ ref('lcr_holdings') }} as held
    inner join {{ ref('stg_heads') }} as heads on held.head = heads.head
)

select
    scenarios.*,
    term_end(run.as_of, scenarios.sets_in) - run.as_of as sets_in_days,
    term_end(run.as_of, scenarios.lasts) - run.as_of as lasting_days,
    term_end(run.as_of, scenarios.late_by) - run.as_of as late_days,
    stock.cash + share_of(stock.securities, 1 - scenarios.haircut_pct / 100) as hqla,
    share_of(stock.securities_worth, scenarios.haircut_pct / 100) as haircut_loss
from {{ ref('stg_scenarios') }} as scenarios
cross join {{ ref('stg_run') }} as run
cross join stock
