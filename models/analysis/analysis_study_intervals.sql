with dates as (
    select distinct as_of from {{ ref('analysis_study_positions') }}
)

select
    as_of as starts_on,
    lead(as_of) over (order by as_of) as ends_on,
    (ends_on - starts_on) / 365 as years
from dates
qualify ends_on is not null
