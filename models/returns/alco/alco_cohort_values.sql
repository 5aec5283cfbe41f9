with rates as (
    select
        cohort_id,
        sum(case when coalesce(rate, 0) != 0 then principal else carrying_amount end * own_rate * case
            -- A swap that starts later runs for part of the year.
            when is_coupon_leg and interest_from > as_of then greatest(1 - (interest_from - as_of) / 365, 0)
            else 1
        end) as yearly_interest,
        sum(principal) filter (where rate is not null or own_rate != 0) as with_rate
    from {{ ref('stg_positions') }}
    where principal > 0
    group by cohort_id
),

contracts as (
    select
        cohort_id,
        sum(balance) as balance,
        sum(balance * modified_duration) / sum(balance) as modified_duration,
        sum(present_value) as present_value,
        sum(balance * transfer_rate) as transfer_interest
    from {{ ref('alco_contract_values') }}
    group by cohort_id
),

first_year as (
    select
        cohort_id,
        sum(fixed_rupee_days) as fixed_rupee_days
    from {{ ref('slot_first_year_flows') }}
    group by cohort_id
)

select
    cohorts.cohort_id,
    cohorts.head,
    coalesce(cohorts.product, cohorts.head) as product,
    cohorts.side,
    cohorts.principal,
    cohorts.sold_on is not null as is_trading,
    cohorts.asset_class = 'standard' and cohorts.origin in ('contracts', 'ledger') and (
        cohorts.family = 'funding' or has_word(cohorts.traits, 'earning')
        or coalesce(cohorts.is_coupon_leg, false)
    ) as bears_interest,
    cohorts.principal - coalesce(rates.with_rate, 0) as unrated,
    coalesce(rates.yearly_interest, 0) + unrated * coalesce(assumed.rate_pct, 0) / 100 as yearly_interest,
    assumed.rate_pct is null
    and (cohorts.family in ('funding', 'advances') or cohorts.is_coupon_leg)
    and cohorts.head not in ('current_deposit', 'bill')
    and unrated > 0 as lacks_rate,
    contracts.balance as valued_balance,
    contracts.modified_duration,
    contracts.present_value,
    1 - first_year.fixed_rupee_days / 365 / contracts.balance as repriced_share,
    -- What has no dates of its own is priced overnight.
    coalesce(contracts.transfer_interest, 0) + (cohorts.principal - coalesce(contracts.balance, 0)) * overnight.rate
        as transfer_interest
from {{ ref('stg_cohorts') }} as cohorts
left join rates on cohorts.cohort_id = rates.cohort_id
left join contracts on cohorts.cohort_id = contracts.cohort_id
left join first_year on cohorts.cohort_id = first_year.cohort_id
left join {{ ref('stg_assumed_rates') }} as assumed on cohorts.head = assumed.head
left join {{ ref('alco_curves') }} as overnight on overnight.curve = 'funding' and overnight.days = 1
where cohorts.currency = 'INR'
