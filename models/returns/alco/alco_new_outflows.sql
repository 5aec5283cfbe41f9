with commitments as (
    select
        currency = 'INR' as is_rupee,
        sum(scaled(principal, rupees_per_unit)) as amount
    from {{ ref('stg_cohorts') }}
    where has_word(traits, 'commitment')
    group by all
),

expected_calls as (
    select
        is_contractual,
        is_rupee,
        -sum(amount) as amount
    from {{ ref('slot_daily_ladder') }}
    where has_word(traits, 'commitment') and flow = 'principal' and side = 'outflow'
    group by all
),

uncalled as (
    select
        ladders.is_contractual,
        ladders.is_rupee,
        coalesce(commitments.amount, 0) - coalesce(expected_calls.amount, 0) as amount
    from (values (false, false), (false, true), (true, false), (true, true)) as ladders (is_contractual, is_rupee)
    left join commitments on ladders.is_rupee = commitments.is_rupee
    left join expected_calls
        on ladders.is_contractual = expected_calls.is_contractual and ladders.is_rupee = expected_calls.is_rupee
)

select
    scenarios.scenario,
    uncalled.is_contractual,
    uncalled.is_rupee,
    scenarios.sets_in_days as gone_by,
    share_of(-uncalled.amount, scenarios.commitments_drawn_pct / 100)
    - case when uncalled.is_rupee then scenarios.margin_calls + scenarios.new_lending else 0 end as amount
from {{ ref('alco_scenarios') }} as scenarios
cross join uncalled
