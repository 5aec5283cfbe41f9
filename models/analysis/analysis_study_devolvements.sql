with totals as (
    select
        head,
        as_of,
        count(*) as contracts,
        sum(principal) as principal,
        sum(devolved) as devolved
    from {{ ref('analysis_study_positions') }}
    group by head, as_of
),

-- A head whose extracts never fill in `devolved` is not taken to have none.
reported_heads as (
    select distinct head from totals
    where devolved is not null
)

select
    earlier.head,
    intervals.ends_on,
    intervals.years,
    earlier.contracts,
    earlier.principal as exposed,
    coalesce(later.devolved, 0) as happened
from totals as earlier
semi join reported_heads on earlier.head = reported_heads.head
inner join {{ ref('analysis_study_intervals') }} as intervals on earlier.as_of = intervals.starts_on
left join totals as later on earlier.head = later.head and intervals.ends_on = later.as_of
where earlier.principal > 0
