with watched as (
    select
        positions.*,
        intervals.ends_on,
        intervals.years
    from {{ ref('analysis_study_positions') }} as positions
    inner join {{ ref('analysis_study_intervals') }} as intervals on positions.as_of = intervals.starts_on
    where
        positions.is_dated and positions.scheduled > 0 and positions.asset_class = 'standard'
        and (positions.family = 'advances' or positions.head = 'term_deposit')
)

select
    watched.head,
    watched.ends_on,
    watched.years,
    count(*) as contracts,
    sum(watched.scheduled) as exposed,
    sum(watched.scheduled - least(coalesce(later.principal_remaining, 0), watched.scheduled)) as happened
from watched
left join {{ ref('analysis_study_positions') }} as later on watched.id = later.id and watched.ends_on = later.as_of
-- One that has gone bad says nothing about leaving early.
where coalesce(later.asset_class, 'standard') = 'standard'
group by all
