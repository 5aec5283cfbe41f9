with placements as (
    select
        placements.*,
        run.as_of,
        1 - coalesce(estimates.exit_pct, 0) / 100 as survival,
        1 - coalesce(estimates.option_exercise_pct, 100) / 100 as unexercised,
        case when placements.flow = 'principal' then coalesce(estimates.rollover_pct, 0) / 100 else 0 end as rolled,
        estimates.rollover_term
    from {{ ref('rec_retraced_placements') }} as placements
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    where placements.method in ('due', 'defer', 'sale')
),

-- What is left at an edge is owed in the interval after it, and is not yet paid in the interval before.
dues as (
    select
        placement,
        case when sides.is_after then edge_after else edge end as due_by,
        case
            when edge = as_of and placements.flow in ('provision', 'revaluation') then placements.amount
            else share * (amount_left + (left_unexercised - amount_left) * unexercised)
        end as owed,
        share * (earned + (earned_unexercised - earned) * unexercised) as settled,
        pow(survival, (edge - as_of) / 365) as survivors,
        pow(survival, (edge_before - as_of) / 365) as survivors_before,
        case
            when is_after then owed * survivors
            when placements.flow != 'interest' then -owed * survivors
            -- Those who leave at the edge have paid the interval's interest, and settle what is earned.
            else settled * (survivors_before - survivors) - owed * survivors_before
        end as due,
        -- Those who leave early are not renewed.
        rolled * owed * case when is_after then survivors else -survivors_before end as renewed
    from placements
    inner join {{ ref('rec_bounded_balances') }} as balances
        on placements.cohort_id = balances.cohort_id and placements.flow = balances.flow
    cross join (values (true), (false)) as sides (is_after)
    where placements.part = 'dated' and due_by > as_of
    union all by name
    select
        placement,
        amount as due,
        0 as renewed
    from placements
    where part != 'dated'
)

select
    dues.placement,
    case
        when shares.is_renewal then add_term(due_by, rollover_term)
        when method = 'sale' then least(due_by, sold_on)
        when method = 'defer' and due_by > term_end(as_of, terms) then add_term(due_by, terms)
        when method = 'defer' then term_end(as_of, terms) + 1
        else due_by
    end as falls_on,
    case when is_renewal then renewed else due - renewed end as amount
from dues
inner join placements on dues.placement = placements.placement
cross join (values (true), (false)) as shares (is_renewal)
-- Coupons after a sale are the buyer's.
where case
    when is_renewal then rolled > 0
    else (method = 'sale' and flow = 'interest' and due_by > sold_on) is not true
end
