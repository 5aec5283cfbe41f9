with form_lines as (
    select * from {{ ref('stg_companion_lines') }}
    where statement = 'dynamic'
),

-- Under a subtotal, as investments are, an activity is netted across all the subtotal's lines.
activities as (
    select
        plan_lines.name as activity,
        plan_lines.line,
        plan_lines.opposite,
        case when form_lines.parent not like 'total%' then form_lines.parent end as subtotal
    from {{ ref('stg_plan_lines') }} as plan_lines
    inner join form_lines on plan_lines.form = form_lines.form and plan_lines.line = form_lines.line
    where plan_lines.opposite is not null
)

select
    form_lines.line,
    form_lines.side,
    any_value(coalesce(activities.subtotal, activities.line)) as netted_in,
    any_value(activities.activity) as activity,
    any_value(activities.opposite) as opposite
from activities
inner join form_lines on activities.line = form_lines.line or activities.subtotal = form_lines.parent
group by form_lines.line, form_lines.side
