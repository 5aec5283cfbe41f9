with annuities as (
    select distinct
        annuity_id,
        as_of,
        struct_pack(
            is_monthly := cycle.is_monthly, origin := cycle.origin, step := cycle.step, day := cycle.day - days_later
        ) as cycle,
        n,
        annuity_rate as own_rate,
        periods
    from {{ ref('alco_level_loans') }}
    where n > 0
),

numbered_dues as (
    select
        as_of,
        cycle,
        cast(unnest(range(1, max(n) + 1)) as integer) as due
    from annuities
    group by as_of, cycle
),

due_days as (
    select
        dues.cycle,
        dues.due,
        cycle_date(dues.cycle, dues.due) - dues.as_of as days,
        curve.rate as curve_rate
    from numbered_dues as dues
    left join {{ ref('alco_curves') }} as curve
        on cycle_date(dues.cycle, dues.due) - dues.as_of = curve.days and curve.curve = 'yield'
),

discounted_dues as (
    select
        annuities.annuity_id,
        annuities.n,
        due_days.days,
        discount_growth(due_days.curve_rate, annuities.own_rate, annuities.periods) as growth,
        worth_today(due_days.days, due_days.curve_rate, annuities.own_rate, annuities.periods) as worth
    from annuities
    inner join due_days on annuities.cycle = due_days.cycle and annuities.n >= due_days.due
)

select
    annuity_id,
    min(n) as n,
    count(*) as dues_summed,
    sum(worth) as worth,
    sum(worth * days / 365 / growth) as worth_years
from discounted_dues
group by annuity_id
