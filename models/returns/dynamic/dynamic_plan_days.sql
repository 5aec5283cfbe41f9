with form_lines as (
    select * from {{ ref('stg_companion_lines') }}
    where statement = 'dynamic'
),

aliases as (
    select * from {{ ref('stg_plan_lines') }}
    where form in (select form_lines.form from form_lines)
),

days as (
    select
        *,
        cast(unnest(generate_series(date, coalesce(until, date), interval 1 day)) as date) as falls_on
    from {{ ref('stg_plan') }}
),

weighted as (
    select
        days.*,
        coalesce(seasons.index_pct, 100) as weight,
        sum(weight) over (partition by days.row_key order by days.falls_on) as weight_so_far,
        sum(weight) over (partition by days.row_key) as whole
    from days
    left join {{ ref('stg_seasonality') }} as seasons
        on days.line = seasons.line and month(days.falls_on) = seasons.month
)

select
    weighted.row_key,
    weighted.line as planned_as,
    weighted.falls_on,
    coalesce(aliases.line, weighted.line) as line,
    slice(
        weighted.amount,
        (weighted.weight_so_far - weighted.weight) / weighted.whole,
        weighted.weight_so_far / weighted.whole
    )
    * side_sign(coalesce(aliases.side, form_lines.side)) as amount
from weighted
left join aliases on weighted.line = aliases.name
left join form_lines on weighted.line = form_lines.line
