with parts (part, scopes) as (
    values ('undated', 'undated all'), ('dated', 'dated all'), ('overdue', 'overdue')
)

select
    cohorts.cohort_id,
    parts.part,
    estimates.*
from {{ ref('stg_cohorts') }} as cohorts
cross join {{ ref('stg_run') }} as run
inner join parts on parts.part in (cohorts.timing, 'overdue')
inner join {{ source('extracts', 'estimates') }} as estimates
    on
        has_word(parts.scopes, estimates.scope)
        and (estimates.head is null or cohorts.head = estimates.head)
        and (estimates.gl_code is null or cohorts.gl_code = estimates.gl_code)
        and (estimates.product is null or cohorts.product = estimates.product)
        and case
            when estimates.up_to is not null then cohorts.size_ceiling <= estimates.up_to
            when cohorts.head = 'term_deposit' and parts.part = 'dated' and run.wholesale_above is not null
                then cohorts.size_ceiling <= run.wholesale_above
            else true
        end
where cohorts.asset_class = 'standard' and cohorts.sold_on is null and cohorts.origin in ('contracts', 'ledger')
qualify row_number() over (
    partition by cohorts.cohort_id, parts.part, estimates.statement order by estimates.estimate_id
) = 1
