with receipts as (
    select
        *,
        flow = 'interest' or head = 'accrued_interest_receivable' as is_interest
    from {{ ref('slot_daily_ladder') }}
    -- Those of the liquid holdings, and of the reserves that are not liquid.
    where
        not is_contractual
        and ((liquidity = 'hqla' and side = 'inflow') or (liquidity is null and freed_after is not null))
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
    from receipts
    where liquidity = 'hqla' and not is_interest
    group by liquid_cohort_id
),

-- What is counted or pledged comes off the free part first, and then off the required part.
uncounted_shares as (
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
)

select
    receipts.days,
    receipts.freed_after,
    receipts.family = 'investments' and receipts.flow = 'principal' as is_security,
    case
        when receipts.liquidity is null or receipts.set_aside = 'minimum' then 1
        when receipts.is_interest then shares.of_interest
        when receipts.set_aside = 'required' then shares.of_required
        else shares.of_free
    end as share,
    share_of(receipts.amount, least(greatest(share, 0), 1)) as amount
from receipts
left join uncounted_shares as shares on receipts.liquid_cohort_id = shares.cohort_id
