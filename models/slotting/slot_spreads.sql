with written as (
    select
        statement,
        priority,
        null as estimate_id,
        terms
    from {{ ref('stg_rules') }}
    where method in ('spread', 'core')
    union all
    select
        statement,
        null as priority,
        estimate_id,
        terms
    from {{ ref('stg_estimates') }}
    where terms is not null
),

split as (
    select
        *,
        unnest(words(terms)) as entry,
        generate_subscripts(words(terms), 1) as step
    from written
),

weighted as (
    select
        *,
        split_part(entry, ':', 1) as term,
        coalesce(try_cast(split_part(entry, ':', 2) as decimal(18, 10)), 100) as weight,
        -- A rule's weights are in proportion. An estimate's are per cent, and may leave a part out.
        case when estimate_id is null then sum(weight) over (partition by statement, priority) else 100 end as whole,
        sum(weight) over (partition by statement, priority, estimate_id order by step) as running
    from split
)

select
    weighted.statement,
    weighted.priority,
    weighted.estimate_id,
    weighted.step,
    term_end(run.as_of, weighted.term) as slot_date,
    (weighted.running - weighted.weight) / weighted.whole as share_from,
    weighted.running / weighted.whole as share_to
from weighted
cross join {{ ref('stg_run') }} as run
