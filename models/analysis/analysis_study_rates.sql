with observations as (
    select
        *,
        case when head = 'term_deposit' then 'withdrawal' else 'prepayment' end as measure
    from {{ ref('analysis_study_exits') }}
    union all by name
    -- A roll-over is a share of what matures, however long the interval.
    select
        *,
        'rollover' as measure,
        1 as years
    from {{ ref('analysis_study_rollovers') }}
    union all by name
    select
        *,
        'devolvement' as measure
    from {{ ref('analysis_study_devolvements') }}
),

ranked as (
    select
        *,
        ends_on = max(ends_on) over (partition by head, measure) as is_last
    from observations
),

-- Each rate is fitted three times: on every interval, on all but the last, and on the last.
samples as (
    select
        *,
        unnest(['whole', case when is_last then 'last' else 'earlier' end]) as fitted_on
    from ranked
),

fits as (
    select
        head,
        measure,
        fitted_on,
        sum(contracts) as contracts,
        count(*) as intervals,
        sum(exposed * years) as rupee_years,
        case
            -- Balances decay at a steady rate. Each interval weighs by what was exposed in it.
            when measure in ('prepayment', 'withdrawal')
                then 100 * (1 - exp(sum(exposed * ln(greatest(1 - happened / exposed, 1e-12))) / rupee_years))
            else least(100 * sum(happened) / rupee_years, 100)
        end as pct
    from samples
    group by head, measure, fitted_on
    having rupee_years != 0
)

select
    head,
    measure,
    any_value(contracts) filter (where fitted_on = 'whole') as contracts,
    any_value(intervals) filter (where fitted_on = 'whole') as intervals,
    any_value(pct) filter (where fitted_on = 'whole') as estimate_pct,
    any_value(pct) filter (where fitted_on = 'earlier') as foretold_pct,
    any_value(pct) filter (where fitted_on = 'last') as happened_pct
from fits
group by head, measure
having estimate_pct is not null
