with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where timing = 'dated'
),

bucket_ends as (
    select distinct ends_on from {{ ref('stg_buckets') }}
    where ends_on < never()
),

delays as (
    select
        cohorts.cohort_id,
        rules.terms as delay
    from cohorts
    inner join {{ ref('stg_rules') }} as rules
        on
            (rules.method = 'defer' and cohorts.asset_class != 'standard')
            or (rules.method = 'statutory' and has_word(cohorts.traits, 'dtl'))
),

-- What moves to a later date is cut that much before each bucket's end.
delayed_ends as (
    select
        cohorts.cohort_id,
        bucket_ends.ends_on as edge
    from cohorts cross join bucket_ends
    union distinct
    select
        delays.cohort_id,
        term_before(bucket_ends.ends_on, delays.delay) as edge
    from delays cross join bucket_ends
),

exit_months as (
    select unnest(range(1, 12) || range(12, 60, 3) || range(60, 361, 12)) as months
),

exiting as (
    select distinct cohort_id from {{ ref('stg_cohort_estimates') }}
    where exit_pct is not null
),

edges as (
    select * from delayed_ends
    union distinct
    select
        cohorts.cohort_id,
        run.as_of as edge
    from cohorts cross join {{ ref('stg_run') }} as run
    union distinct
    select
        cohort_id,
        never() as edge
    from cohorts
    union distinct
    select
        cohort_id,
        sold_on as edge
    from cohorts
    union distinct
    -- A renewed deposit frees its reserves after both the new term and the lag.
    select
        delayed_ends.cohort_id,
        term_before(delayed_ends.edge, estimates.rollover_term) as edge
    from delayed_ends
    inner join {{ ref('stg_cohort_estimates') }} as estimates on delayed_ends.cohort_id = estimates.cohort_id
    where estimates.rollover_term is not null
    union distinct
    select
        exiting.cohort_id,
        add_months_to_edge(run.as_of, cast(exit_months.months as integer)) as edge
    from exiting cross join exit_months cross join {{ ref('stg_run') }} as run
)

select
    edges.cohort_id,
    edges.edge,
    edges.edge = run.as_of as is_opening,
    is_opening or edges.cohort_id in (select exiting.cohort_id from exiting) as needs_interest_earned
from edges
inner join {{ ref('stg_run') }} as run on edges.edge >= run.as_of
