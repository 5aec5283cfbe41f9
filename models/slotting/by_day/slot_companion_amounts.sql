with form_lines as (
    select * from {{ ref('stg_companion_lines') }}
),

-- Slots that are alike in these go on the same line, so the rules are matched once for each kind.
kinds as (
    select distinct
        tags,
        side,
        named_lines
    from {{ ref('slot_liquidity') }}
),

lines_by_rule as (
    select
        kinds.*,
        form_lines.statement,
        form_lines.line
    from {{ ref('stg_line_rules') }} as rules
    inner join form_lines on rules.form = form_lines.form and rules.line = form_lines.line
    inner join kinds on fits(rules.heads, rules.tags, kinds.tags || ' paid_' || kinds.side)
    qualify row_number() over (
        partition by kinds.tags, kinds.side, kinds.named_lines, form_lines.statement order by rules.priority
    ) = 1
),

-- A line that the lender names takes the principal, and leaves the interest where the rule puts it.
lines_by_name as (
    select
        kinds.*,
        form_lines.statement,
        arg_min(form_lines.line, form_lines.ordinal) as line
    from kinds
    inner join form_lines on has_word(kinds.named_lines, form_lines.line)
    where has_word(kinds.tags, 'principal') and form_lines.role = 'item' and form_lines.side != 'stock'
    group by all
),

lines as (
    select ruled.* replace (coalesce(named.line, ruled.line) as line)
    from lines_by_rule as ruled
    left join lines_by_name as named
        on
            ruled.tags = named.tags and ruled.side = named.side and ruled.named_lines = named.named_lines
            and ruled.statement = named.statement
)

select
    lines.statement,
    lines.line,
    buckets.bucket,
    slots.basis,
    slots.currency,
    slots.head,
    slots.flow,
    slots.piece_id,
    slots.due_after,
    slots.due_by,
    slots.falls_on,
    slots.side,
    slots.liquidity,
    slots.is_in_a_coupon,
    slots.amount
from {{ ref('slot_liquidity') }} as slots
inner join lines
    on slots.tags = lines.tags and slots.side = lines.side and slots.named_lines is not distinct from lines.named_lines
inner join {{ ref('stg_buckets') }} as buckets
    on lines.statement = buckets.statement and slots.falls_on between buckets.starts_on and buckets.ends_on
where slots.is_contractual = (lines.statement = 'lcr')
