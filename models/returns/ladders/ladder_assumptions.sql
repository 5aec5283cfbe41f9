with placements as (
    select
        placements.*,
        cohorts.head,
        cohorts.statutory,
        cohorts.is_reset_unknown and placements.reprices as lacks_reset_date,
        placements.is_default and placements.estimate_id is null as lacks_estimate,
        placements.reprices and placements.part = 'dated' and has_word(cohorts.traits, 'lock_in')
        and cohorts.reprices_by is null as lacks_lock_in,
        placements.statement = 'sls' and cohorts.statutory is not null and requirements.statutory is null
            as lacks_requirement
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    left join {{ ref('stg_requirements') }} as requirements on cohorts.statutory = requirements.statutory
    where placements.basis = 'reported' and placements.flow = 'principal' and placements.amount != 0
),

estimates_used as (
    select
        placements.statement,
        placements.currency,
        'lender' as kind,
        placements.head,
        estimates.description || case
            when placements.head = 'term_deposit' and placements.part = 'dated' and estimates.up_to is null
                then coalesce(
                    '. Deposits over ' || rupees(run.wholesale_above) || ' keep their dates ('
                    || run.wholesale_citation || ')', ''
                )
            else ''
        end as treatment,
        estimates.approval as reference,
        money(sum(abs(placements.amount))) as amount
    from placements
    inner join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    cross join {{ ref('stg_run') }} as run
    group by all
),

defaults_used as (
    select
        statement,
        currency,
        'default' as kind,
        head,
        case
            when lacks_reset_date then 'Floating with no next reset date: in the first bucket'
            when terms in ('first', 'last') and part = 'dated' and is_default
                then 'No rule and no assumption: in the ' || terms || ' bucket'
            when terms in ('first', 'last') then 'No dates and no assumption: in the ' || terms || ' bucket'
            when is_default and method = 'due' then 'Listed, with no defeasance period: held to maturity'
            when is_default then 'No assumption: spread by the benchmark in the rulebook'
            when statutory is not null then 'No requirement given: the whole holding is required'
            else 'No lock-in known: runs to maturity'
        end as treatment,
        citation as reference,
        money(sum(abs(amount))) as amount
    from placements
    where lacks_reset_date or lacks_estimate or lacks_lock_in or lacks_requirement
    group by all
)

select * from estimates_used
union all
select * from defaults_used
