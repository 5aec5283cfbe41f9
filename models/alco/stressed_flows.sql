with scenarios as (
    select
        scenarios.*,
        term_end(run.as_of, scenarios.sets_in) - run.as_of as sets_in_days,
        term_end(run.as_of, scenarios.lasts) - run.as_of as lasting_days,
        term_end(run.as_of, scenarios.late_by) - run.as_of as late_days
    from {{ source('extracts', 'scenarios') }} as scenarios
    cross join {{ ref('stg_run') }} as run
),

shocked as (
    select
        scenarios.*,
        flows.*,
        case
            when flows.is_collection and flows.days <= scenarios.lasting_days then scenarios.collections_lost_pct
            when flows.family = 'investments' and flows.flow = 'principal' and flows.days <= scenarios.lasting_days
                then scenarios.haircut_pct
            when flows.head = 'credit_line_available' and scenarios.wholesale_closed then 100
            else 0
        end / 100 as lost,
        case
            when flows.is_collection and flows.days <= scenarios.lasting_days then scenarios.collections_late_pct
            else 0
        end / 100 as late,
        case
            when
                flows.days <= scenarios.sets_in_days or flows.flow != 'principal' or flows.ladder_side != 'outflow'
                then 0
            when has_word(flows.traits, 'deposit') then scenarios.deposit_runoff_pct
            when flows.head = 'working_capital_borrowing' and scenarios.wholesale_closed then 100
            when has_word(flows.traits, 'borrowing') then scenarios.borrowings_recalled_pct
            when has_word(flows.traits, 'commitment') then scenarios.commitments_drawn_pct
            else 0
        end / 100 as early
    from scenarios
    cross join {{ ref('daily_ladder') }} as flows
),

-- What the SLS does not expect to be called.
uncalled as (
    select
        -coalesce(sum(cohorts.principal), 0) - (
            select coalesce(sum(flows.amount), 0) from {{ ref('daily_ladder') }} as flows
            where
                has_word(flows.traits, 'commitment') and flows.flow = 'principal' and flows.side = 'outflow'
                and not flows.is_contractual
        ) as amount
    from {{ ref('stg_cohorts') }} as cohorts
    where has_word(cohorts.traits, 'commitment') and cohorts.currency = 'INR'
),

moved as (
    select
        scenario,
        is_contractual,
        sum(share_of(amount, early)) as amount
    from shocked
    group by all
),

brought_forward as (
    select
        scenarios.scenario,
        bases.is_contractual,
        scenarios.sets_in_days,
        cast(unnest(range(1, scenarios.sets_in_days + 1)) as integer) as days,
        coalesce(moved.amount, 0) + share_of(uncalled.amount, scenarios.commitments_drawn_pct / 100)
        - scenarios.margin_calls - scenarios.new_lending as amount
    from scenarios
    cross join uncalled
    cross join (values (false), (true)) as bases (is_contractual)
    left join moved on scenarios.scenario = moved.scenario and bases.is_contractual = moved.is_contractual
),

flows (scenario, is_contractual, side, ladder_side, liquidity, days, amount, loss) as (
    select
        scenario,
        is_contractual,
        side,
        ladder_side,
        liquidity,
        days,
        slice(amount, lost + late + early, 1),
        case
            when
                family = 'advances' or (family = 'investments' and liquidity is distinct from 'hqla')
                then share_of(amount, lost)
        end
    from shocked
    union all
    select
        scenario,
        is_contractual,
        side,
        ladder_side,
        liquidity,
        days + late_days,
        slice(amount, lost, lost + late),
        0
    from shocked
    where late > 0
    union all
    select
        scenario,
        is_contractual,
        'outflow',
        'outflow',
        null,
        days,
        slice(amount, (days - 1) / sets_in_days, days / sets_in_days),
        0
    from brought_forward
)

select
    flows.scenario,
    flows.is_contractual,
    flows.side,
    flows.ladder_side,
    flows.days,
    flows.side = 'inflow' and flows.liquidity is not null as is_from_the_stock,
    flows.is_contractual and flows.days <= term_days(rules.horizon) and not is_from_the_stock as is_in_the_lcr,
    money(sum(flows.amount)) as amount,
    money(coalesce(sum(flows.loss), 0)) as loss
from flows
cross join {{ ref('lcr_rules') }} as rules
group by all
