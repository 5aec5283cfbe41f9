with buckets as (
    select * from {{ ref('stg_buckets') }}
),

ceilings as (
    select
        list_sort(list_distinct(list(estimates.up_to))) as size_ceilings,
        list_sort(list_distinct(list(estimates.up_to) || list(money(run.wholesale_above)))) as deposit_ceilings,
        bool_or(run.is_interbank_wholesale) as is_interbank_wholesale
    from {{ source('extracts', 'estimates') }} as estimates
    cross join {{ ref('stg_run') }} as run
)

select
    run.as_of,
    term_end(run.as_of, '1y') as year_ends_on,
    (
        select list(ends_on order by ends_on) from buckets
        where statement = 'irs' and ends_on < never()
    ) as repricing_ends,
    (
        select ends_on from buckets
        where statement = 'lcr'
    ) as lcr_ends_on,
    (
        select max(ends_on) from buckets
        where statement in ('sls', 'irs') and ends_on < never()
    ) as last_edge,
    run.has_portal_rows,
    term_months(run.lock_in) as lock_in_months,
    term_days(run.lock_in) as lock_in_days,
    term_months(coalesce(run.lock_in, lcr.lock_in)) as lcr_lock_in_months,
    term_days(coalesce(run.lock_in, lcr.lock_in)) as lcr_lock_in_days,
    coalesce(words(run.marked_to_market), []) as marked_to_market,
    ceilings.*
from {{ ref('stg_run') }} as run
cross join ceilings
left join {{ ref('stg_lcr_rules') }} as lcr on true
