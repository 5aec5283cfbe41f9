with slots as (
    select
        slots.*,
        run.as_of,
        buckets.starts_on,
        row_number() over () as slot_id,
        slots.flow = 'interest' or has_word(slots.tags, 'accrued') as is_interest,
        case when not slots.is_contractual and slots.falls_on > slots.due_by then estimates.rollover_term end
            as rollover_term,
        -- What only an open market renews.
        slots.head not in ('term_deposit', 'savings_deposit', 'current_deposit')
        and (slots.family in ('own_funds', 'funding') or slots.head in ('fx_pay', 'fx_receive')) as is_wholesale,
        (estimates.terms is not null or placements.method = 'spread') and has_word(slots.tags, 'dated') as is_profiled,
        case when placements.method = 'statutory' then placements.terms end as freed_after
    from {{ ref('slot_liquidity') }} as slots
    cross join {{ ref('stg_run') }} as run
    inner join {{ ref('stg_buckets') }} as buckets on buckets.statement = 'sls' and slots.bucket = buckets.bucket
    left join {{ ref('slot_placements') }} as placements
        on slots.piece_id = placements.piece_id and placements.statement = 'sls' and placements.basis = 'reported'
    left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    where slots.is_contractual or slots.basis = 'reported'
),

-- Within the first year, what falls due in an interval is shared among its days as the contracts' payments are.
shared as (
    select
        slots.*,
        coalesce(
            slots.as_of + paid.days, case when slots.rollover_term is null then slots.falls_on else slots.due_by end
        ) as due_on,
        coalesce(paid.weight, 1) as day_weight,
        sum(day_weight) over (partition by slots.slot_id order by paid.days) as weight_so_far,
        sum(day_weight) over (partition by slots.slot_id) as whole
    from slots
    left join {{ ref('slot_payment_days') }} as paid
        on
            slots.cohort_id = paid.cohort_id and slots.is_contractual = paid.is_contractual
            and slots.is_interest = paid.is_interest
            and (slots.falls_on = slots.due_by or slots.rollover_term is not null)
            and slots.due_by <= slots.as_of + 366
            and paid.days between slots.due_after - slots.as_of + 1 and slots.due_by - slots.as_of
),

dated as (
    select
        * replace (slice(amount, (weight_so_far - day_weight) / whole, weight_so_far / whole) as amount),
        case
            when rollover_term is null then due_on
            else least(greatest(add_term(due_on, rollover_term), starts_on), falls_on)
        end as paid_on
    from shared
),

-- A profile or a rule that is later on average than its contracts counts on their renewal. A working capital loan
-- is recalled anyway, so any date of its own that is earlier must stand.
deferred as (
    select piece_id from dated
    where is_wholesale and is_profiled
    group by piece_id
    having
        sum(abs(amount) * (paid_on - as_of) * case when is_contractual then -1 else 1 end) > 0
        or min(paid_on) filter (where is_contractual and head = 'working_capital_borrowing')
        < max(paid_on) filter (where not is_contractual)
)

select
    dated.is_contractual,
    dated.currency = 'INR' as is_rupee,
    dated.head,
    dated.family,
    dated.traits,
    dated.flow,
    dated.side,
    dated.liquidity,
    case when dated.liquidity = 'hqla' then dated.cohort_id end as liquid_cohort_id,
    case when has_word(dated.tags, 'required') then 'required' when has_word(dated.tags, 'minimum') then 'minimum' end
        as set_aside,
    dated.freed_after,
    case
        when dated.is_profiled and dated.side = 'outflow' and (dated.due_by is not null or not dated.is_contractual)
            then dated.piece_id
    end as profiled_piece_id,
    least(dated.due_on - dated.as_of, 400000) as days_until_due,
    least(dated.paid_on - dated.as_of, 400000) as days,
    least(case when dated.is_wholesale then dated.due_on else dated.paid_on end - dated.as_of, 400000)
        as days_if_closed,
    deferred.piece_id is not null as is_deferred,
    has_word(dated.traits, 'borrowing')
    and (dated.head = 'working_capital_borrowing' or has_word(dated.tags, 'undated')) as is_on_demand,
    -- The side that the SLS shows it on.
    case
        when dated.side = 'outflow' and has_word(dated.tags, 'inflow') and dated.flow != 'provision' then 'inflow'
        else dated.side
    end as ladder_side,
    dated.family = 'advances' and dated.asset_class = 'standard' and dated.amount > 0 as is_collection,
    money(sum(dated.amount)) as amount
from dated
left join deferred on dated.piece_id = deferred.piece_id
group by all
