with bucket_ends as (
    select
        buckets.statement,
        cast(row_number() over (partition by buckets.statement order by buckets.file_row) as integer) as ordinal,
        buckets.bucket,
        buckets.label,
        run.as_of,
        case when buckets.bucket like 'over%' then never() else term_end(run.as_of, buckets.bucket) end as ends_on
    from {{ source('rulebook', 'buckets') }} as buckets
    inner join {{ ref('stg_run') }} as run on buckets.regime = run.regime
    where {{ in_force('buckets', 'run.as_of') }}
)

select
    statement,
    ordinal,
    bucket,
    label,
    case
        when ends_on is not null then lag(ends_on, 1, as_of) over (partition by statement order by ordinal) + 1
    end as starts_on,
    ends_on
from bucket_ends
