with slots as (
    select
        slots.*,
        run.as_of,
        row_number() over () as slot_id
    from {{ ref('liquidity_slots') }} as slots
    cross join {{ ref('stg_run') }} as run
    where slots.is_contractual or (slots.currency = 'INR' and slots.basis = 'reported')
),

-- Within the first year, what falls due in an interval is shared among its days as the contracts' payments are.
shared as (
    select
        slots.*,
        coalesce(flows.days, least(slots.falls_on - slots.as_of, 400000)) as days,
        coalesce(flows.amount, 1) as weight,
        sum(weight) over (partition by slots.slot_id order by flows.days) as weight_so_far,
        sum(weight) over (partition by slots.slot_id) as whole
    from slots
    left join {{ ref('first_year_flows') }} as flows
        on
            slots.cohort_id = flows.cohort_id and slots.falls_on = slots.due_by and flows.amount > 0
            and slots.due_by <= slots.as_of + 366
            and flows.days between slots.due_after - slots.as_of + 1 and slots.due_by - slots.as_of
)

select
    is_contractual,
    head,
    family,
    traits,
    flow,
    side,
    liquidity,
    days,
    -- The side that the SLS shows it on.
    case when side = 'outflow' and has_word(tags, 'inflow') and flow != 'provision' then 'inflow' else side end
        as ladder_side,
    family = 'advances' and asset_class = 'standard' and amount > 0 as is_collection,
    money(sum(slice(amount, (weight_so_far - weight) / whole, weight_so_far / whole))) as amount
from shared
group by all
