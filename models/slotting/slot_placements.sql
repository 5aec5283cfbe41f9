with estimates as (
    select * from {{ ref('stg_cohort_estimates') }}
),

-- The contractual basis exists only beside estimates that move dated flows.
bases as (
    select 'reported' as basis
    union distinct
    select 'contractual' as basis from estimates
    where part = 'dated'
),

-- What contracts show of a ledger head is taken off that head's largest account.
remaining as (
    select
        treatments.* replace (
            treatments.amount - case
                when row_number() over (
                    partition by treatments.statement, held.head
                    order by abs(treatments.amount) desc, treatments.piece_id
                ) = 1 then coalesce(held.amount, 0)
                else 0
            end as amount
        )
    from {{ ref('slot_treatments') }} as treatments
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    left join {{ ref('slot_held_by_contract') }} as held
        on
            treatments.statement = held.statement and cohorts.head = held.head
            and treatments.flow = 'principal' and treatments.part = 'undated' and treatments.currency = 'INR'
    where treatments.method != 'omit'
)

select
    remaining.* exclude (tags) replace (
        case
            when estimates.terms is not null and not (remaining.method = 'core' and estimates.statement = 'sls')
                then 'spread'
            else remaining.method
        end as method
    ),
    bases.basis,
    estimates.estimate_id,
    estimates.statement != remaining.statement as is_estimate_carried_over
from remaining
cross join bases
left join estimates
    on
        remaining.cohort_id = estimates.cohort_id and remaining.part = estimates.part
        and remaining.method not in ('statutory', 'sale')
        and (bases.basis = 'reported' or remaining.part != 'dated')
        -- A profile moves principal. Only arrears of interest go with it.
        and case
            when estimates.terms is null then remaining.method = 'due'
            else remaining.flow not in ('interest', 'accrued') or remaining.part = 'overdue'
        end
        -- What is sensitive when it is paid reprices when the liquidity statement expects it.
        and (
            remaining.statement = estimates.statement
            or (remaining.statement = 'irs' and remaining.part = 'overdue' and remaining.terms != 'non_sensitive')
            or (
                remaining.statement = 'irs'
                and remaining.part = 'undated'
                and (remaining.reprices or remaining.method = 'core')
            )
        )
qualify row_number() over (
    partition by remaining.statement, bases.basis, remaining.piece_id order by is_estimate_carried_over
) = 1
