with placed as (
    select
        placements.*,
        cohorts.head,
        cohorts.traits,
        cohorts.statutory,
        cohorts.is_reset_unknown,
        cohorts.reprices_by,
        abs(placements.amount) as size
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.basis = 'reported' and placements.flow = 'principal' and placements.amount != 0
),

listed as (
    select
        placed.*,
        'lender' as kind,
        estimates.description || case
            when placed.head = 'term_deposit' and placed.part = 'dated' and estimates.up_to is null
                then coalesce(
                    '. Deposits over ' || rupees(run.wholesale_above) || ' keep their dates ('
                    || run.wholesale_citation || ')', ''
                )
            else ''
        end as treatment,
        estimates.approval as reference
    from placed
    inner join {{ ref('stg_estimates') }} as estimates on placed.estimate_id = estimates.estimate_id
    cross join {{ ref('stg_run') }} as run
    union all
    select
        *,
        'default' as kind,
        case
            when is_reset_unknown and reprices then 'Floating with no next reset date: in the first bucket'
            when terms in ('first', 'last') and part = 'dated' and is_default
                then 'No rule and no assumption: in the ' || terms || ' bucket'
            when terms in ('first', 'last') then 'No dates and no assumption: in the ' || terms || ' bucket'
            when is_default and method = 'due' then 'Listed, with no defeasance period: held to maturity'
            when is_default then 'No assumption: spread by the benchmark in the rulebook'
            when portion_to > 0 and statutory is not null then 'No requirement given: the whole holding is required'
            else 'No lock-in known: runs to maturity'
        end as treatment,
        citation as reference
    from placed
    where
        (is_reset_unknown and reprices)
        or (is_default and estimate_id is null)
        or (reprices and has_word(traits, 'lock_in') and reprices_by is null and part = 'dated')
        or (
            statement = 'sls'
            and statutory not in (select given.statutory from {{ ref('stg_requirements') }} as given)
            and statutory is not null
        )
)

select
    statement,
    currency,
    kind,
    head,
    treatment,
    reference,
    money(sum(size)) as amount
from listed
group by all
