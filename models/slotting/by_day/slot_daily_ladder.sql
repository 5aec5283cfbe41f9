-- Within the first year, what falls due in an interval is shared among its days as the contracts' payments are.
with day_shares as (
    select
        slots.slot_id,
        paid.days,
        sum(paid.weight) over (partition by slots.slot_id order by paid.days rows unbounded preceding) as weight_so_far,
        sum(paid.weight) over (partition by slots.slot_id) as whole,
        (weight_so_far - paid.weight) / whole as share_from,
        weight_so_far / whole as share_to
    from {{ ref('slot_behaviours') }} as slots
    inner join {{ ref('slot_payment_days') }} as paid
        on
            slots.cohort_id = paid.cohort_id and slots.is_contractual = paid.is_contractual
            and slots.is_interest = paid.is_interest and paid.days between slots.first_day and slots.last_day
),

payments as (
    select
        slots.* exclude (amount),
        slice(slots.amount, coalesce(day_shares.share_from, 0), coalesce(day_shares.share_to, 1)) as amount,
        coalesce(run.as_of + day_shares.days, slots.due_on) as own_day,
        own_day - run.as_of as due_in,
        -- What is renewed is paid one term after its own day, but within the bucket where the SLS has it.
        case
            when slots.renewed_for is null then own_day
            else least(greatest(add_term(own_day, slots.renewed_for), slots.bucket_starts_on), slots.falls_on)
        end - run.as_of as paid_in
    from {{ ref('slot_behaviours') }} as slots
    left join day_shares on slots.slot_id = day_shares.slot_id
    cross join {{ ref('stg_run') }} as run
),

-- A profile or a rule that is later on average than its contracts counts on their renewal. A working capital loan
-- is recalled anyway, so any date of its own that is earlier must stand.
deferred_pieces as (
    select piece_id from payments
    where is_wholesale and is_profiled
    group by piece_id
    having
        sum(abs(amount) * paid_in * case when is_contractual then -1 else 1 end) > 0
        or min(paid_in) filter (where is_contractual and head = 'working_capital_borrowing')
        < max(paid_in) filter (where not is_contractual)
)

select
    payments.is_contractual,
    payments.is_rupee,
    payments.head,
    payments.family,
    payments.traits,
    payments.flow,
    payments.side,
    payments.ladder_side,
    payments.liquidity,
    case when payments.liquidity = 'hqla' then payments.cohort_id end as liquid_cohort_id,
    payments.set_aside,
    payments.freed_after,
    payments.profiled_piece_id,
    least(payments.due_in, 400000) as days_until_due,
    least(payments.paid_in, 400000) as days,
    case when payments.is_wholesale then days_until_due else days end as days_if_closed,
    deferred_pieces.piece_id is not null as is_deferred,
    payments.is_on_demand,
    payments.is_performing_loan and payments.amount > 0 as is_collection,
    money(sum(payments.amount)) as amount
from payments
left join deferred_pieces on payments.piece_id = deferred_pieces.piece_id
group by all
