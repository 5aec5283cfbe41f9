with present as (
    select * from {{ ref('alco_present_values') }}
),

-- Each past change at each tenor, from one curve of the history to the next.
moves as (
    select
        history.date as moved_on,
        add_term(run.as_of, history.tenor) - run.as_of as from_day,
        ln(1 + history.rate / 100)
        - lag(ln(1 + history.rate / 100)) over (partition by history.tenor order by history.date)
            as move
    from {{ ref('stg_curves') }} as history
    inner join {{ ref('stg_run') }} as run on history.date <= run.as_of
    where history.curve = 'history'
    qualify move is not null
),

spans as (
    select
        *,
        lead(from_day) over tenors as to_day,
        lead(move) over tenors as next_move,
        case when row_number() over tenors = 1 then 0 else from_day end as first_day
    from moves
    window tenors as (partition by moved_on order by from_day)
)

select
    'shock' as kind,
    shocks.shock as scenario,
    money(sum(present.present_value * (exp(-present.years * shock_bp(
        shocks.parallel_bp, shocks.short_bp, shocks.long_bp, present.years
    ) / 10000) - 1))) as value_change
from {{ ref('stg_rate_shocks') }} as shocks
cross join present
group by all
union all
select
    'history' as kind,
    cast(spans.moved_on as varchar) as scenario,
    money(sum(present.present_value * (exp(-present.years * (spans.move + coalesce(
        (spans.next_move - spans.move) * greatest(present.days - spans.from_day, 0) / (spans.to_day - spans.from_day), 0
    ))) - 1))) as value_change
from spans
inner join present on spans.first_day <= present.days and present.days < coalesce(spans.to_day, {{ curve_days() }})
group by all
