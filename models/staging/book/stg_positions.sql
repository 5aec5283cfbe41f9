{{ config(materialized='view') }}

with dated_holdings as (
    select
        holdings.* replace (
            case
                when hqla_haircut is null or principal <= 0 or asset_class != 'standard' then null
                -- Paper in default cannot be sold at little loss.
                when greatest(overdue_principal, overdue_interest) != 0 then null
                when family = 'money' or coalesce(maturity_date >= holdings.as_of, true) then hqla_haircut
            end as hqla_haircut
        ),
        cutoffs.* exclude (as_of),
        coalesce(rate_type = 'floating', false) as is_floating,
        case
            when is_floating then coalesce(next_reset_date, holdings.as_of)
            when withdrawable_from is not null then withdrawable_from
            when has_lock_in then add_months(start_date, lock_in_months) + lock_in_days
        end as reprices_on,
        case
            when family = 'investments' and defeasance_days is not null
                then holdings.as_of + greatest(defeasance_days, 1)
        end as sold_on
    from {{ ref('stg_split_holdings') }} as holdings
    cross join {{ ref('stg_cutoffs') }} as cutoffs
),

classified_holdings as (
    select
        * exclude (
            has_lock_in, next_reset_date, withdrawable_from, defeasance_days, secured, year_ends_on, repricing_ends,
            lcr_ends_on, lock_in_months, lock_in_days, lcr_lock_in_months, lcr_lock_in_days, marked_to_market,
            size_ceilings, deposit_ceilings, is_interbank_wholesale, last_edge, has_portal_rows
        ),

        -- Age
        case when arrears_since is not null then least(whole_months(arrears_since, as_of), 12) end as months_overdue,
        case
            when family != 'other_liabilities' then false
            else coalesce(add_months(coalesce(arrears_since, start_date), 84) < as_of, false)
        end as is_over_7_years_old,

        -- Repricing and early exit
        is_floating and next_reset_date is null as is_reset_unknown,
        case
            when reprices_on is not null
                then coalesce(list_filter(repricing_ends, lambda ends_on: ends_on >= reprices_on)[1], never())
        end as reprices_by,
        option_date is not null as has_option,
        case
            when has_lock_in or (family = 'funding' and withdrawable_from is not null)
                -- A deposit with no start may be.
                then
                    coalesce(withdrawable_from, add_months(start_date, lcr_lock_in_months) + lcr_lock_in_days, as_of)
                    <= lcr_ends_on
            else false
        end as is_past_lock_in,

        -- Securities. What is owed is never marked: it is paid in full, whatever it trades at.
        family = 'investments' and (sold_on is not null or coalesce(maturity_date <= year_ends_on, false))
            as is_current,
        case
            when market_value is null or family != 'investments' or asset_class != 'standard' then false
            else
                list_contains(marked_to_market, head)
                or (is_listed and list_contains(marked_to_market, 'listed'))
                or (statutory is not null and list_contains(marked_to_market, 'statutory'))
                or (sold_on is not null and list_contains(marked_to_market, 'trading'))
        end as is_marked,

        -- Pledges. Loans are charged to lenders as a rule, and their collections are still the lender's own.
        case when has_portal_rows then secured else coalesce(secured, false) end and side = 'outflow' as is_secured,
        case
            when family not in ('money', 'investments') or principal <= 0 then null
            when encumbered >= principal then 'encumbered'
            when hqla_haircut < 100 then 'hqla'
        end as liquidity,
        case
            when encumbered > 0 and family in ('money', 'investments', 'other_assets')
                then least(encumbered / greatest(principal - principal_minimum, 0.01), 1)
        end as pledged_share,

        -- The portal's rows. Finer cohorts can move a paisa of an estimate, so other regimes do without.
        case
            when not has_portal_rows or timing != 'dated' then null
            when
                family != 'advances'
                and head not in ('bond', 'corporate_bond', 'working_capital_borrowing', 'fx_pay', 'fx_receive')
                then null
            when repayment in ('emi', 'equal_principal', 'schedule') then 'instalments'
            when repayment = 'cumulative' then 'compounded'
            when frequency is not null or interest_frequency is not null then 'on_a_cycle'
            when maturity_amount is not null then 'compounded'
            else 'at_maturity'
        end as pays,

        -- Derivatives
        case
            when head in ('fx_pay', 'fx_receive', 'swap_pay', 'swap_receive') then lower(coalesce(counterparty, ''))
        end as netting_set,
        case
            when netting_set is null or instrument not in ('swap', 'other') then false
            else coalesce(rate, 0) != 0 or frequency is not null or repayment = 'schedule'
        end as is_coupon_leg,

        -- Size. Another bank's deposit may be over every ceiling.
        case
            when coalesce(len(deposit_ceilings), 0) = 0 then null
            when head != 'term_deposit' then list_filter(size_ceilings, lambda amount: amount >= ledger_amount)[1]
            when is_interbank_wholesale and is_bank(counterparty_type) then null
            else list_filter(deposit_ceilings, lambda amount: amount >= ledger_amount)[1]
        end as size_ceiling,

        -- Yield. Paper sold at a discount has no coupon, and earns what its price implies.
        case
            when flat_interest is not null and principal_remaining > 0 then flat_interest / principal
            when coalesce(rate, notional_rate) != 0 then coalesce(rate, notional_rate) / 100
            when maturity_date > as_of and principal > 0 and carrying_amount between principal / 50 and principal
                then least(pow(principal / carrying_amount, least(365 / (maturity_date - as_of), 100)) - 1, 2)
            else 0
        end as own_rate
    from dated_holdings
)

select
    *,
    hash({{ cohort_keys() }}) as cohort_id
from classified_holdings
