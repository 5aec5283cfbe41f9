with unshocked as (
    select * from {{ ref('alco_stress_results') }}
    where ordinal = 0
),

figures as (
    select * from {{ ref('alco_rate_metrics') }}
    union all
    select * from {{ ref('alco_funding_metrics') }}
    union all
    select * from {{ ref('alco_asset_metrics') }}
    union all
    select
        'lcr_pct' as metric,
        lcr_pct as value
    from unshocked
    union all
    select
        'survival_days' as metric,
        survival_days as value
    from unshocked
    union all
    select
        'stressed_survival_days' as metric,
        min(survival_days) as value
    from {{ ref('alco_stress_results') }}
    where ordinal > 0
    union all
    select
        'collections_fall_to_breach_pct' as metric,
        min(fall_pct) as value
    from {{ ref('alco_reverse_stress') }}
    where fall_pct <= 100
    union all
    select
        'cumulative_gap_' || bucket || '_pct' as metric,
        percent(cumulative_mismatch, cumulative_outflows) as value
    from {{ ref('ladder_totals') }}
    where statement = 'sls' and basis = 'reported' and currency = 'INR' and bucket in ('3m', '1y')
),

measured as (
    select
        definitions.metric,
        definitions.ordinal,
        definitions.section,
        definitions.unit,
        definitions.label,
        definitions.needs,
        cast(round(figures.value, case when definitions.unit = 'years' then 6 else 2 end) as decimal(38, 6)) as value
    from {{ ref('stg_metric_definitions') }} as definitions
    left join figures on definitions.metric = figures.metric
)

select
    measured.*,
    limits.at_least,
    limits.at_most,
    limits.approval,
    coalesce(measured.value < limits.at_least or measured.value > limits.at_most, false) as is_breached,
    not is_breached and coalesce(
        case when limits.at_least is null then measured.value > limits.warning else measured.value < limits.warning end,
        false
    ) as is_warning
from measured
left join {{ ref('stg_metric_limits') }} as limits on measured.metric = limits.metric
