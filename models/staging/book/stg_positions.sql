{{ config(materialized='view') }}

with repricing_days as (
    select
        cast(unnest(generate_series(starts_on, ends_on, interval 1 day)) as date) as calendar_day,
        ends_on
    from {{ ref('stg_buckets') }}
    where statement = 'irs' and ends_on < never()
),

ceilings as (
    select
        list_sort(list_distinct(list(estimates.up_to))) as amounts,
        list_sort(list_distinct(list(estimates.up_to) || list(money(run.wholesale_above)))) as deposit_amounts,
        bool_or(run.is_interbank_wholesale) as is_interbank_wholesale
    from {{ source('extracts', 'estimates') }} as estimates
    cross join {{ ref('stg_run') }} as run
),

lcr as (
    select
        rules.lock_in,
        buckets.ends_on
    from {{ ref('stg_lcr_rules') }} as rules
    left join {{ ref('stg_buckets') }} as buckets on buckets.statement = 'lcr'
),

dated as (
    select
        holdings.* replace (
            coalesce(holdings.repayment, 'bullet') as repayment,
            coalesce(holdings.asset_class, 'standard') as asset_class,
            case
                when
                    holdings.principal > 0 and coalesce(holdings.asset_class, 'standard') = 'standard'
                    -- Paper in default cannot be sold at little loss.
                    and coalesce(greatest(holdings.overdue_principal, holdings.overdue_interest), 0) = 0
                    and (holdings.family = 'money' or coalesce(holdings.maturity_date >= run.as_of, true))
                    then holdings.hqla_haircut
            end as hqla_haircut,
            case
                when
                    holdings.side = 'outflow' and holdings.option_date > run.as_of
                    and holdings.option_date < coalesce(holdings.maturity_date, never())
                    then holdings.option_date
            end as option_date
        ),
        run.as_of,
        coalesce(holdings.maturity_date <= run.as_of, false) and not holdings.needs_estimate as is_matured,
        coalesce(holdings.rate_type = 'floating', false) as is_floating,
        case
            when is_floating then coalesce(holdings.next_reset_date, run.as_of)
            when holdings.withdrawable_from is not null then holdings.withdrawable_from
            when holdings.has_lock_in then add_term(holdings.start_date, run.lock_in)
        end as reprices_on,
        -- By the end of the LCR's horizon. A deposit with no start may be.
        (holdings.has_lock_in or (holdings.family = 'funding' and holdings.withdrawable_from is not null))
        and coalesce(
            holdings.withdrawable_from, add_term(holdings.start_date, coalesce(run.lock_in, lcr.lock_in)), run.as_of
        ) <= lcr.ends_on as is_past_lock_in,
        case
            when holdings.defeasance_days is not null and holdings.family = 'investments'
                then run.as_of + greatest(holdings.defeasance_days, 1)
        end as sold_on,
        case
            when holdings.market_value is null or coalesce(holdings.asset_class, 'standard') != 'standard' then false
            -- Only securities held are marked. What is owed is paid in full, whatever it trades at.
            when holdings.family != 'investments' then false
            else
                holdings.is_head_marked
                or (holdings.is_listed and has_word(run.marked_to_market, 'listed'))
                or (holdings.statutory is not null and has_word(run.marked_to_market, 'statutory'))
                or (sold_on is not null and has_word(run.marked_to_market, 'trading'))
        end as is_marked
    from {{ ref('stg_holdings') }} as holdings
    cross join {{ ref('stg_run') }} as run
    cross join lcr
),

split as (
    select
        *,
        case
            when principal < 0 then 'negative'
            when needs_estimate then 'undated'
            when coalesce(maturity_date, option_date) is not null or repayment = 'schedule' then 'dated'
            when repayment in ('emi', 'equal_principal') and instalment is not null then 'dated'
            else 'undated'
        end as timing,
        case when principal < 0 then 0 when is_matured then principal else coalesce(overdue_principal, 0) end
            as principal_overdue,
        case
            when
                principal > 0 and minimum_balance is not null
                then least(minimum_balance, principal - principal_overdue)
            else 0
        end as principal_minimum,
        money(principal - principal_overdue - principal_minimum) as principal_remaining,
        -- What a matured contract had earned is now in arrears with it.
        case
            when principal < 0 then 0
            when is_matured then coalesce(overdue_interest, maturity_amount - principal, accrued_interest, 0)
            else coalesce(overdue_interest, 0)
        end as interest_overdue,
        case when is_matured then least(overdue_since, maturity_date) else overdue_since end as arrears_since,
        -- A year's interest, where it is charged on the amount first lent.
        case when repayment = 'equal_principal' and flat_rate > 0 then original_amount * flat_rate / 100 end
            as flat_interest
    from dated
),

classified as (
    select
        split.*,
        case when split.arrears_since is not null then least(whole_months(split.arrears_since, split.as_of), 12) end
            as months_overdue,
        split.is_floating and split.next_reset_date is null as is_reset_unknown,
        case when split.reprices_on is not null then coalesce(repricing_days.ends_on, never()) end as reprices_by,
        split.option_date is not null as has_option,
        coalesce(split.secured, false) and split.side = 'outflow' as is_secured,
        case
            when split.family not in ('money', 'investments') or split.principal <= 0 then null
            when split.encumbered >= split.principal then 'encumbered'
            when split.hqla_haircut < 100 then 'hqla'
        end as liquidity,
        -- Loans are charged to lenders as a rule, and their collections are still the lender's own.
        case
            when split.family in ('money', 'investments', 'other_assets') and split.encumbered > 0
                then least(split.encumbered / greatest(split.principal - split.principal_minimum, 0.01), 1)
        end as pledged_share,
        case
            when split.head in ('fx_pay', 'fx_receive', 'swap_pay', 'swap_receive')
                then lower(coalesce(split.counterparty, ''))
        end as netting_set,
        netting_set is not null and (
            coalesce(split.rate, 0) != 0 or split.frequency is not null or split.repayment = 'schedule'
        ) and coalesce(split.instrument, 'swap') in ('swap', 'other') as is_coupon_leg,
        -- Paper sold at a discount has no coupon, and earns what its price implies.
        case
            when split.flat_interest is not null and split.principal_remaining > 0
                then split.flat_interest / split.principal
            when coalesce(split.rate, split.notional_rate) != 0 then coalesce(split.rate, split.notional_rate) / 100
            when
                split.maturity_date > split.as_of
                and split.carrying_amount between split.principal / 50 and split.principal
                and split.principal > 0
                then
                    least(
                        pow(
                            split.principal / split.carrying_amount,
                            least(365 / (split.maturity_date - split.as_of), 100)
                        )
                        - 1,
                        2
                    )
            else 0
        end as own_rate,
        case
            when split.family != 'investments' then false
            else split.sold_on is not null or coalesce(split.maturity_date <= term_end(split.as_of, '1y'), false)
        end as is_current,
        case
            when split.family != 'other_liabilities' then false
            else coalesce(add_months(coalesce(split.arrears_since, split.start_date), 84) < split.as_of, false)
        end as is_over_7_years_old,
        case
            when split.head != 'term_deposit'
                then case
                    when len(ceilings.amounts) > 0
                        then list_filter(ceilings.amounts, lambda amount: amount >= split.ledger_amount)[1]
                end
            -- Another bank's deposit is over every ceiling.
            when ceilings.is_interbank_wholesale and is_bank(split.counterparty_type) then null
            else list_filter(ceilings.deposit_amounts, lambda amount: amount >= split.ledger_amount)[1]
        end as size_ceiling
    from split
    cross join ceilings
    left join repricing_days on greatest(split.reprices_on, split.as_of + 1) = repricing_days.calendar_day
)

select
    * exclude (
        is_readable, row_key, is_head_marked, has_lock_in, needs_estimate, closing_rate, own_share, conversion, margin,
        next_reset_date, withdrawable_from, overdue_since, minimum_balance, defeasance_days, secured
    ),
    hash({{ cohort_keys() }}) as cohort_id
from classified
