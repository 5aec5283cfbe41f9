with uncounted as (
    select * from {{ ref('alco_uncounted_flows') }}
),

reserves as (
    select
        freed_after,
        is_security,
        sum(amount) as amount
    from uncounted
    where freed_after is not null
    group by all
),

-- The SLS frees a reserve by bucket. Here it follows the liabilities day by day.
liabilities as (
    select
        days,
        sum(amount) as paid,
        sum(paid) over (order by days) as paid_so_far,
        sum(paid) over () as whole
    from {{ ref('slot_daily_ladder') }}
    where
        not is_contractual and has_word(traits, 'dtl') and is_rupee and side = 'outflow' and amount < 0
        and flow = 'principal' and head != 'accrued_interest_payable'
    group by days
),

freed (days, is_security, amount) as (
    select
        days,
        is_security,
        amount
    from uncounted
    where freed_after is null
    union all
    select
        add_term(run.as_of + cast(due.days as integer), reserves.freed_after) - run.as_of,
        reserves.is_security,
        slice(reserves.amount, (due.paid_so_far - due.paid) / due.whole, due.paid_so_far / due.whole)
    from reserves
    inner join liabilities as due on due.days <= 365
    cross join {{ ref('stg_run') }} as run
)

select
    cast(days as integer) as days,
    is_security,
    money(sum(amount)) as amount
from freed
where days <= 365
group by all
