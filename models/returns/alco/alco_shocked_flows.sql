with scenarios as (
    select * from {{ ref('alco_scenarios') }}
),

ladder as (
    select * from {{ ref('slot_daily_ladder') }}
),

-- With markets closed, wholesale funding is not renewed, and a profile that defers it does not hold.
still_expected as (
    select
        scenarios.scenario,
        ladder.* replace (case when scenarios.wholesale_closed then ladder.days_if_closed else ladder.days end as days)
    from scenarios
    cross join ladder
    where ladder.is_contractual or not (ladder.is_deferred and scenarios.wholesale_closed)
),

-- Its contracts' own dates take that profile's place.
no_longer_deferred as (
    select
        scenarios.scenario,
        ladder.* replace (false as is_contractual, null as profiled_piece_id)
    from scenarios
    cross join ladder
    where ladder.is_contractual and ladder.is_deferred and scenarios.wholesale_closed
),

flows as (
    select * from still_expected
    union all
    select * from no_longer_deferred
)

select
    flows.scenario,
    flows.is_contractual,
    flows.is_rupee,
    flows.side,
    flows.ladder_side,
    flows.liquidity,
    flows.freed_after,
    flows.profiled_piece_id,
    flows.days_until_due,
    flows.days,
    flows.days + scenarios.late_days as days_if_late,
    flows.amount,
    -- The fall in a liquid holding's price is already counted, on the stock.
    flows.family = 'advances' or (flows.family = 'investments' and flows.liquidity is distinct from 'hqla')
        as can_make_a_loss,
    case
        when flows.is_collection and flows.days <= scenarios.lasting_days then scenarios.collections_lost_pct
        when flows.family = 'investments' and flows.flow = 'principal' and flows.days <= scenarios.lasting_days
            then scenarios.haircut_pct
        when flows.head = 'credit_line_available' and scenarios.wholesale_closed then 100
        else 0
    end / 100 as lost_share,
    case
        when flows.is_collection and flows.days <= scenarios.lasting_days then scenarios.collections_late_pct
        else 0
    end / 100 as late_share,
    case
        when flows.days <= scenarios.sets_in_days or flows.flow != 'principal' or flows.ladder_side != 'outflow' then 0
        when has_word(flows.traits, 'deposit') then scenarios.deposit_runoff_pct
        when flows.is_on_demand and scenarios.wholesale_closed then 100
        when has_word(flows.traits, 'borrowing') then scenarios.borrowings_recalled_pct
        when has_word(flows.traits, 'commitment') then scenarios.commitments_drawn_pct
        else 0
    end / 100 as early_share
from flows
inner join scenarios on flows.scenario = scenarios.scenario
