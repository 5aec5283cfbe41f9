with run as (
    select make_date(year(as_of) - cast(month(as_of) < 4 as integer), 4, 1) as year_starts_on
    from {{ ref('stg_run') }}
),

totals as (
    select
        sum(funding.amount) as funding,
        coalesce(sum(funding.amount) filter (where funding.is_long), 0) as long_term,
        sum(funding.amount) filter (where not funding.is_deposit) as borrowings,
        sum(funding.amount) filter (
            where not funding.is_deposit and funding.is_long and funding.start_date >= run.year_starts_on
        ) as new_long,
        sum(funding.amount) filter (
            where funding.head in ('bond', 'debenture', 'convertible_debenture', 'subordinated_debt', 'perpetual_debt')
            and funding.is_long and funding.start_date >= run.year_starts_on
        ) as new_debentures
    from {{ ref('disclosure_funding') }} as funding
    cross join run
),

by_lender as (
    select
        lender,
        sum(amount) as amount
    from {{ ref('disclosure_funding') }}
    where not is_deposit and amount != 0
    group by lender
),

-- It is not known while any borrowing has no lender.
largest_lender as (
    select case when count(*) = count(lender) then max(amount) end as amount
    from by_lender
)

select figures.*
from totals
cross join largest_lender
cross join
    lateral (
        values
        ('long_term_resources_pct', cast(percent(totals.long_term, totals.funding) as double)),
        ('new_long_borrowings_as_debentures_pct', percent(coalesce(totals.new_debentures, 0), totals.new_long)),
        ('largest_lender_pct', percent(largest_lender.amount, totals.borrowings))
    ) as figures (metric, value)
union all
select
    indicator as metric,
    value
from {{ ref('stg_indicators') }}
