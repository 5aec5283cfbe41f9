select
    treatments.piece_id,
    treatments.amount,
    run.as_of + 1 as callable_on
from {{ ref('slot_treatments') }} as treatments
inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
cross join {{ ref('stg_run') }} as run
cross join {{ ref('stg_lcr_rules') }} as rules
-- A bank's demand deposits run off at rates that these rules do not give.
inner join {{ ref('stg_buckets') }} as horizon on horizon.statement = 'lcr'
where
    treatments.statement = 'sls' and treatments.method != 'omit' and treatments.flow in ('principal', 'interest')
    and cohorts.side = 'outflow' and cohorts.origin in ('contracts', 'ledger') and treatments.amount < 0
    and case treatments.part
        when 'overdue' then true
        -- A limit that the lender may cancel at will is named as contingent.
        when 'undated'
            then has_word(rules.callable_heads, cohorts.head) and not has_word(cohorts.named_lines, 'other_contingent')
        when 'dated' then treatments.flow = 'principal' and cohorts.is_past_lock_in and run.deposits_callable
    end
