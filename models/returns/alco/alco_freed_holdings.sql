with ladder as (
    select
        *,
        flow = 'interest' or head = 'accrued_interest_receivable' as is_interest
    from {{ ref('slot_daily_ladder') }}
    where not is_contractual
),

stock as (
    select
        cohort_id,
        sum(worth) as worth,
        sum(weighted) as weighted,
        sum(weighted_required) as weighted_required
    from {{ ref('lcr_holdings') }}
    group by cohort_id
),

repaid as (
    select
        liquid_cohort_id as cohort_id,
        coalesce(sum(amount) filter (where set_aside is null), 0) as free,
        coalesce(sum(amount) filter (where set_aside = 'required'), 0) as required
    from ladder
    where liquidity = 'hqla' and side = 'inflow' and not is_interest
    group by liquid_cohort_id
),

-- What is counted or pledged comes off the free part first, and then off the required part.
shares as (
    select
        repaid.cohort_id,
        coalesce(cohorts.pledged_share, 0) as pledged,
        stock.weighted - stock.weighted_required + pledged * (repaid.free + repaid.required) as taken,
        1 - taken / nullif(repaid.free, 0) as of_free,
        -- What meets section 45-IB must be replaced when it matures.
        case
            when cohorts.statutory = '45ib' then 0
            else 1 - greatest(taken - repaid.free, 0) / nullif(repaid.required, 0)
        end as of_required,
        1 - pledged - coalesce(stock.weighted / nullif(stock.worth, 0), 0) as of_interest
    from repaid
    inner join stock on repaid.cohort_id = stock.cohort_id
    inner join {{ ref('stg_cohorts') }} as cohorts on repaid.cohort_id = cohorts.cohort_id
),

uncounted as (
    select
        ladder.days,
        ladder.freed_after,
        ladder.family = 'investments' and ladder.flow = 'principal' as is_security,
        case
            when ladder.liquidity is null or ladder.set_aside = 'minimum' then 1
            when ladder.is_interest then shares.of_interest
            when ladder.set_aside = 'required' then shares.of_required
            else shares.of_free
        end as share,
        share_of(ladder.amount, least(greatest(share, 0), 1)) as amount
    from ladder
    left join shares on ladder.liquid_cohort_id = shares.cohort_id
    where
        (ladder.liquidity = 'hqla' and ladder.side = 'inflow')
        or (ladder.liquidity is null and ladder.freed_after is not null)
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
    from ladder
    where
        has_word(traits, 'dtl') and is_rupee and side = 'outflow' and amount < 0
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
