with buckets as (
    select * from {{ ref('stg_buckets') }}
    where statement = 'sls'
),

placements as (
    select * from {{ ref('slot_placements') }}
    where statement = 'sls' and basis = 'reported'
)

select
    row_number() over () as slot_id,
    slots.piece_id,
    slots.cohort_id,
    slots.is_contractual,
    slots.head,
    slots.family,
    slots.traits,
    slots.flow,
    slots.side,
    slots.liquidity,
    slots.amount,
    slots.falls_on,
    buckets.starts_on as bucket_starts_on,
    slots.currency = 'INR' as is_rupee,
    slots.flow = 'interest' or has_word(slots.tags, 'accrued') as is_interest,
    case when not slots.is_contractual and slots.falls_on > slots.due_by then estimates.rollover_term end
        as renewed_for,
    case when renewed_for is null then slots.falls_on else slots.due_by end as due_on,
    -- The days of the first year among which it falls due, if its contracts date it.
    slots.due_after - run.as_of + 1 as first_day,
    case when due_on = slots.due_by and slots.due_by <= run.as_of + 366 then slots.due_by - run.as_of end as last_day,
    -- What only an open market renews.
    slots.head not in ('term_deposit', 'savings_deposit', 'current_deposit')
    and (slots.family in ('own_funds', 'funding') or slots.head in ('fx_pay', 'fx_receive')) as is_wholesale,
    (estimates.terms is not null or placements.method = 'spread') and has_word(slots.tags, 'dated') as is_profiled,
    case
        when is_profiled and slots.side = 'outflow' and (slots.due_by is not null or not slots.is_contractual)
            then slots.piece_id
    end as profiled_piece_id,
    has_word(slots.traits, 'borrowing') and slots.head != 'perpetual_debt'
    and (slots.head = 'working_capital_borrowing' or has_word(slots.tags, 'undated')) as is_on_demand,
    slots.family = 'advances' and slots.asset_class = 'standard' as is_performing_loan,
    case when has_word(slots.tags, 'required') then 'required' when has_word(slots.tags, 'minimum') then 'minimum' end
        as set_aside,
    case when placements.method = 'statutory' then placements.terms end as freed_after,
    -- The side that the SLS shows it on.
    case
        when slots.side = 'outflow' and has_word(slots.tags, 'inflow') and slots.flow != 'provision' then 'inflow'
        else slots.side
    end as ladder_side
from {{ ref('slot_liquidity') }} as slots
cross join {{ ref('stg_run') }} as run
inner join buckets on slots.bucket = buckets.bucket
left join placements on slots.piece_id = placements.piece_id
left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
where slots.is_contractual or slots.basis = 'reported'
