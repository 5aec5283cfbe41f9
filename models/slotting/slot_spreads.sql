with written_terms as (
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

steps as (
    select
        *,
        unnest(words(terms)) as entry,
        generate_subscripts(words(terms), 1) as step
    from written_terms
),

weighted_steps as (
    select
        *,
        split_part(entry, ':', 1) as term,
        coalesce(try_cast(split_part(entry, ':', 2) as decimal(18, 10)), 100) as weight,
        -- A rule's weights are in proportion. An estimate's are per cent, and may leave a part out.
        case when estimate_id is null then sum(weight) over (partition by statement, priority) else 100 end as whole,
        sum(weight) over (partition by statement, priority, estimate_id order by step) as running
    from steps
)

select
    steps.statement,
    steps.priority,
    steps.estimate_id,
    steps.step,
    term_end(run.as_of, steps.term) as slot_date,
    (steps.running - steps.weight) / steps.whole as share_from,
    steps.running / steps.whole as share_to
from weighted_steps as steps
cross join {{ ref('stg_run') }} as run
