-- Each names a product, an account or a head. Joining on the narrowest keeps many products from meeting many estimates.
with estimates as (
    select
        *,
        coalesce('product ' || product, 'account ' || gl_code, 'head ' || head) as named
    from {{ source('extracts', 'estimates') }}
),

-- An estimate moves only what is performing, and not held for sale.
parts as (
    select
        cohort_id,
        head,
        gl_code,
        product,
        size_ceiling,
        kinds.part,
        unnest(['product ' || product, 'account ' || gl_code, 'head ' || head]) as named
    from {{ ref('stg_cohorts') }}
    inner join (values ('undated'), ('dated'), ('overdue')) as kinds (part) on kinds.part in (timing, 'overdue')
    where asset_class = 'standard' and sold_on is null and origin in ('contracts', 'ledger')
)

select
    parts.cohort_id,
    parts.part,
    estimates.* exclude (named)
from parts
inner join estimates on parts.named = estimates.named
cross join {{ ref('stg_run') }} as run
where
    (parts.part = estimates.scope or (estimates.scope = 'all' and parts.part != 'overdue'))
    and (estimates.head is null or parts.head = estimates.head)
    and (estimates.gl_code is null or parts.gl_code = estimates.gl_code)
    and case
        when estimates.up_to is not null then parts.size_ceiling <= estimates.up_to
        -- A wholesale deposit keeps its dates.
        when parts.head = 'term_deposit' and parts.part = 'dated' and run.wholesale_above is not null
            then parts.size_ceiling <= run.wholesale_above
        else true
    end
qualify row_number() over (
    partition by parts.cohort_id, parts.part, estimates.statement order by estimates.estimate_id
) = 1
