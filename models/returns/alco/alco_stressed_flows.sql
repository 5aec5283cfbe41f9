with scenarios as (
    select
        scenarios.*,
        term_end(run.as_of, scenarios.sets_in) - run.as_of as sets_in_days,
        term_end(run.as_of, scenarios.lasts) - run.as_of as lasting_days,
        term_end(run.as_of, scenarios.late_by) - run.as_of as late_days
    from {{ ref('stg_scenarios') }} as scenarios
    cross join {{ ref('stg_run') }} as run
),

-- With markets closed, wholesale funding that an estimate renews or defers falls due on its own dates.
expected as (
    select
        scenarios.scenario,
        flows.* replace (case when scenarios.wholesale_closed then flows.days_if_closed else flows.days end as days)
    from scenarios
    inner join {{ ref('slot_daily_ladder') }} as flows
        on flows.is_contractual or not (flows.is_deferred and scenarios.wholesale_closed)
    union all
    select
        scenarios.scenario,
        flows.* replace (false as is_contractual, null as profiled_piece_id)
    from scenarios
    inner join {{ ref('slot_daily_ladder') }} as flows
        on flows.is_contractual and flows.is_deferred and scenarios.wholesale_closed
),

shocked as (
    select
        scenarios.late_days,
        greatest(least(flows.days_until_due, scenarios.sets_in_days), 1) as gone_by,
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
            when flows.is_on_demand and scenarios.wholesale_closed then 100
            when has_word(flows.traits, 'borrowing') then scenarios.borrowings_recalled_pct
            when has_word(flows.traits, 'commitment') then scenarios.commitments_drawn_pct
            else 0
        end / 100 as early
    from scenarios
    inner join expected as flows on scenarios.scenario = flows.scenario
),

commitments as (
    select
        bases.is_contractual,
        currencies.is_rupee,
        coalesce(sum(scaled(cohorts.principal, cohorts.rupees_per_unit)), 0) as amount
    from (values (false), (true)) as bases (is_contractual)
    cross join (values (false), (true)) as currencies (is_rupee)
    left join {{ ref('stg_cohorts') }} as cohorts
        on has_word(cohorts.traits, 'commitment') and currencies.is_rupee = (cohorts.currency = 'INR')
    group by all
),

-- What each basis does not expect to be called.
uncalled as (
    select
        commitments.is_contractual,
        commitments.is_rupee,
        -commitments.amount - coalesce(sum(flows.amount), 0) as amount
    from commitments
    left join {{ ref('slot_daily_ladder') }} as flows
        on
            commitments.is_contractual = flows.is_contractual and commitments.is_rupee = flows.is_rupee
            and has_word(flows.traits, 'commitment') and flows.flow = 'principal' and flows.side = 'outflow'
    group by commitments.is_contractual, commitments.is_rupee, commitments.amount
),

-- How the contracts behind a profile, or behind a rule that ignores their dates, fall due.
own_days as (
    select
        scenarios.scenario,
        flows.profiled_piece_id,
        greatest(least(flows.days, scenarios.sets_in_days), 1) as gone_by,
        sum(abs(flows.amount)) as due,
        sum(due) over (partition by scenarios.scenario, flows.profiled_piece_id order by gone_by) as due_so_far,
        sum(due) over (partition by scenarios.scenario, flows.profiled_piece_id) as whole
    from scenarios
    inner join {{ ref('slot_daily_ladder') }} as flows
        on flows.is_contractual and flows.profiled_piece_id is not null and flows.amount != 0
    group by scenarios.scenario, flows.profiled_piece_id, gone_by
),

moved as (
    select
        shocked.scenario,
        shocked.is_contractual,
        shocked.is_rupee,
        coalesce(own.gone_by, shocked.gone_by) as gone_by,
        slice(
            share_of(shocked.amount, shocked.early),
            coalesce((own.due_so_far - own.due) / own.whole, 0), coalesce(own.due_so_far / own.whole, 1)
        ) as amount
    from shocked
    left join own_days as own
        on
            shocked.scenario = own.scenario and shocked.profiled_piece_id = own.profiled_piece_id
            and not shocked.is_contractual
    where shocked.early > 0
    union all
    select
        scenarios.scenario,
        uncalled.is_contractual,
        uncalled.is_rupee,
        scenarios.sets_in_days as gone_by,
        share_of(uncalled.amount, scenarios.commitments_drawn_pct / 100)
        - case when uncalled.is_rupee then scenarios.margin_calls + scenarios.new_lending else 0 end as amount
    from scenarios
    cross join uncalled
),

-- What was to be renewed leaves no later than its own day.
brought_forward as (
    select
        moved.scenario,
        moved.is_contractual,
        moved.is_rupee,
        moved.gone_by,
        scenarios.sets_in_days,
        cast(unnest(range(1, moved.gone_by + 1)) as integer) as days,
        sum(moved.amount) as amount
    from moved
    inner join scenarios on moved.scenario = scenarios.scenario
    group by moved.scenario, moved.is_contractual, moved.is_rupee, moved.gone_by, scenarios.sets_in_days
),

flows (scenario, is_contractual, is_rupee, side, ladder_side, liquidity, freed_after, days, amount, loss) as (
    select
        scenario,
        is_contractual,
        is_rupee,
        side,
        ladder_side,
        liquidity,
        freed_after,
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
        is_rupee,
        side,
        ladder_side,
        liquidity,
        freed_after,
        days + late_days,
        slice(amount, lost, lost + late),
        0
    from shocked
    where late > 0
    union all
    select
        scenario,
        is_contractual,
        is_rupee,
        'outflow',
        'outflow',
        null,
        null,
        days,
        slice(amount, (days - 1) / sets_in_days, case when days = gone_by then 1 else days / sets_in_days end),
        0
    from brought_forward
)

select
    flows.scenario,
    flows.is_contractual,
    flows.is_rupee,
    flows.side,
    flows.ladder_side,
    flows.days,
    flows.side = 'inflow' and flows.liquidity is not null as is_from_the_stock,
    flows.freed_after is not null as is_reserve,
    flows.is_contractual and flows.days <= term_days(rules.horizon) and not is_from_the_stock as is_in_the_lcr,
    money(sum(flows.amount)) as amount,
    money(coalesce(sum(flows.loss), 0)) as loss
from flows
cross join {{ ref('stg_lcr_rules') }} as rules
group by all
