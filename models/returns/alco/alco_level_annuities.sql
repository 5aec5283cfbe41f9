with annuities as (
    select
        annuity_id,
        n,
        annuity_rate as own_rate,
        periods,
        any_value(as_of) as as_of,
        struct_update(cycle, day := cycle.day - days_later) as shared_cycle
    from {{ ref('alco_level_loans') }}
    where n > 0
    group by all
),

numbered_dues as (
    select
        as_of,
        shared_cycle,
        cast(unnest(range(1, max(n) + 1)) as integer) as due
    from annuities
    group by as_of, shared_cycle
),

due_days as (
    select
        *,
        cycle_date(shared_cycle, due) - as_of as days
    from numbered_dues
),

curve_values as (
    select
        hash(due_days.shared_cycle) as cycle_id,
        due_days.due,
        due_days.days / 365 as years,
        1 + curve.rate as curve_growth,
        pow(curve_growth, -years) as curve_worth
    from due_days
    left join {{ ref('alco_curves') }} as curve on due_days.days = curve.days and curve.curve = 'yield'
),

own_rates as (
    select
        annuity_id,
        n,
        hash(shared_cycle) as cycle_id,
        1 + own_rate / periods as own_growth,
        -ln(own_growth) * periods as own_decay
    from annuities
),

discounted_dues as (
    select
        annuity_id,
        n,
        coalesce(curve_worth, exp(own_decay * years)) as worth,
        years / coalesce(curve_growth, own_growth) as modified_years
    from own_rates
    inner join curve_values on own_rates.cycle_id = curve_values.cycle_id and own_rates.n >= curve_values.due
)

select
    annuity_id,
    min(n) as n,
    count(*) as dues_summed,
    sum(worth) as worth,
    sum(worth * modified_years) as worth_years
from discounted_dues
group by annuity_id
