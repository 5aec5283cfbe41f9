{{ config(materialized='view') }}

with dated as (
    select
        holdings.* replace (
            coalesce(repayment, 'bullet') as repayment,
            coalesce(asset_class, 'standard') as asset_class,
            case
                when side = 'outflow' and option_date > as_of and option_date < coalesce(maturity_date, never())
                    then option_date
            end as option_date,
            -- Perpetual debt pays its coupons in every bucket, so it runs to their first anniversary in the last.
            case
                when maturity_date is not null or head != 'perpetual_debt' then maturity_date
                when coalesce(repayment, 'bullet') = 'bullet' and coalesce(interest_frequency, frequency) is not null
                    then anniversary_after(
                        coalesce(next_interest_date, next_due_date, option_date, start_date),
                        greatest(cutoffs.last_edge, option_date)
                    )
            end as maturity_date
        ),
        cutoffs.as_of,
        coalesce(maturity_date <= as_of, false) and not needs_estimate as is_matured,
        case when principal < 0 then 0 when is_matured then principal else coalesce(overdue_principal, 0) end
            as principal_overdue
    from {{ ref('stg_holdings') }} as holdings
    cross join {{ ref('stg_cutoffs') }} as cutoffs
)

select
    * exclude (needs_estimate, minimum_balance, overdue_since),
    case
        when principal < 0 then 'negative'
        when needs_estimate then 'undated'
        when coalesce(maturity_date, option_date) is not null or repayment = 'schedule' then 'dated'
        when repayment in ('emi', 'equal_principal') and instalment is not null then 'dated'
        else 'undated'
    end as timing,
    case
        when minimum_balance is null or principal <= 0 then 0
        else least(minimum_balance, money(principal - principal_overdue))
    end as principal_minimum,
    -- Most contracts have nothing to take off, and subtracting takes wide decimals, which are slow.
    case
        when principal_overdue = 0 and minimum_balance is null then principal
        else money(principal - principal_overdue - principal_minimum)
    end as principal_remaining,
    -- What a matured contract had earned is now in arrears with it.
    case
        when principal < 0 then 0
        when is_matured then coalesce(overdue_interest, money(maturity_amount - principal), accrued_interest, 0)
        else coalesce(overdue_interest, 0)
    end as interest_overdue,
    case when is_matured then least(overdue_since, maturity_date) else overdue_since end as arrears_since,
    case when repayment = 'equal_principal' and flat_rate > 0 then original_amount * flat_rate / 100 end
        as flat_interest
from dated
