-- Each column is a flow and a part. `own` stands for the cohort's timing: dated, undated or negative.
with amounts as (
    select
        cohorts.cohort_id,
        cohorts.timing,
        retraced.net_principal - coalesce(cohorts.principal_overdue, 0) - coalesce(cohorts.principal_minimum, 0)
            as principal_own,
        cohorts.principal_overdue,
        cohorts.principal_minimum,
        case when cohorts.timing = 'dated' then 0 end as interest_dated,
        cohorts.interest_overdue,
        cohorts.accrued_dated,
        cohorts.accrued_overdue,
        cohorts.provision - money(coalesce(cohorts.provision_overdue, 0)) as provision_own,
        money(cohorts.provision_overdue) as provision_overdue,
        cohorts.revaluation - money(coalesce(cohorts.revaluation_overdue, 0)) as revaluation_own,
        money(cohorts.revaluation_overdue) as revaluation_overdue
    from {{ ref('stg_cohorts') }} as cohorts
    inner join {{ ref('rec_retraced_cohorts') }} as retraced on cohorts.cohort_id = retraced.cohort_id
),

-- Future interest has no amount here: it is whatever the balances hold.
parts as (
    select
        cohort_id,
        split_part(name, '_', 1) as flow,
        replace(split_part(name, '_', 2), 'own', timing) as part,
        nullif(amount, 0) as amount
    from amounts unpivot (amount for name in (columns(* exclude (cohort_id, timing))))
    where amount != 0 or name = 'interest_dated'
),

with_recoveries as (
    select * from parts
    union all
    select parts.* replace ('recovery' as flow)
    from parts
    inner join {{ ref('stg_cohort_estimates') }} as estimates
        on parts.cohort_id = estimates.cohort_id and parts.part = estimates.part
    where parts.flow = 'principal' and estimates.recovery_pct is not null
    group by all
),

npas as (
    select count(*) > 0 as are_held from {{ ref('stg_cohorts') }}
    where asset_class != 'standard' and principal > 0 and currency = 'INR'
)

select
    parts.*,
    portions.is_required,
    case
        when parts.flow not in ('interest', 'accrued') and parts.part in ('dated', 'undated')
            then retraced.required_share
        else 0
    end as share_required,
    case when portions.is_required then share_required else 1 - share_required end
    * side_sign(cohorts.side) * case when parts.flow in ('provision', 'recovery') then -1 else 1 end as share,
    cohorts.currency,
    concat_ws(
        ' ', cohorts.tags, parts.flow, parts.part, nullif(run.elections, ''),
        case when portions.is_required then 'required' end,
        case when retraced.is_foreign then 'foreign' end,
        'line:' || array_to_string(words(cohorts.named_lines), ' line:'),
        case when npas.are_held then 'npas_held' end
    ) as tags,
    case when parts.part = 'overdue' then cohorts.months_overdue end as arrears_months
from with_recoveries as parts
inner join {{ ref('stg_cohorts') }} as cohorts on parts.cohort_id = cohorts.cohort_id
inner join {{ ref('rec_retraced_cohorts') }} as retraced on parts.cohort_id = retraced.cohort_id
cross join {{ ref('stg_run') }} as run
cross join npas
cross join (values (true), (false)) as portions (is_required)
where case when portions.is_required then share_required > 0 else share_required < 1 end
