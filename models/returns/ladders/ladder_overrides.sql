with pieces as (
    select * from {{ ref('ladder_fixed_pieces') }}
),

-- The rule's buckets are the contractual basis for what is dated, and the rule's spread for the rest.
by_estimate_and_by_rule as (
    select
        slots.statement,
        slots.piece_id,
        slots.bucket,
        case when slots.basis = 'reported' then slots.amount else 0 end as by_estimate,
        case when slots.basis = 'contractual' and pieces.part = 'dated' then slots.amount else 0 end as by_rule
    from {{ ref('slots') }} as slots
    inner join pieces on slots.statement = pieces.statement and slots.piece_id = pieces.piece_id
    union all
    select
        pieces.statement,
        pieces.piece_id,
        buckets.bucket,
        0 as by_estimate,
        slice(pieces.amount, spreads.share_from, spreads.share_to) as by_rule
    from pieces
    inner join {{ ref('slot_spreads') }} as spreads
        on pieces.statement = spreads.statement and pieces.priority = spreads.priority
    inner join {{ ref('stg_buckets') }} as buckets
        on pieces.statement = buckets.statement and is_in_bucket(spreads.slot_date, buckets.starts_on, buckets.ends_on)
    where pieces.part != 'dated'
),

gains_by_bucket as (
    select
        statement,
        piece_id,
        bucket,
        abs(sum(by_estimate)) - abs(sum(by_rule)) as gained
    from by_estimate_and_by_rule
    group by all
),

-- An estimate may also leave a part out, so what the rule's buckets lose can be more than the others gain.
moved_by_piece as (
    select
        pieces.statement,
        pieces.piece_id,
        pieces.estimate_id,
        pieces.head,
        pieces.citation,
        pieces.rupees_per_unit,
        greatest(
            sum(greatest(gains.gained, 0)) filter (where not has_word(pieces.open_buckets, gains.bucket)),
            sum(greatest(-gains.gained, 0)) filter (where pieces.open_buckets is null)
        ) as moved
    from pieces
    inner join gains_by_bucket as gains on pieces.statement = gains.statement and pieces.piece_id = gains.piece_id
    group by all
)

select
    statement,
    estimate_id,
    head,
    citation,
    money(sum(moved * rupees_per_unit)) as amount
from moved_by_piece
group by all
-- Shares are rounded to the paisa.
having sum(moved * rupees_per_unit) >= 1
