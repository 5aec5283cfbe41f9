with kinds as (
    select distinct
        tags,
        side,
        named_lines
    from {{ ref('slot_liquidity') }}
),

ruled as (
    select
        kinds.*,
        form_lines.statement,
        form_lines.line
    from kinds
    inner join {{ ref('stg_line_rules') }} as rules on fits(rules.heads, rules.tags, kinds.tags || ' paid_' || kinds.side)
    inner join
        {{ ref('stg_companion_lines') }} as form_lines
        on rules.form = form_lines.form and rules.line = form_lines.line
    qualify row_number() over (
        partition by kinds.tags, kinds.side, kinds.named_lines, form_lines.statement order by rules.priority
    ) = 1
),

named as (
    select ruled.* replace (coalesce(form_lines.line, ruled.line) as line)
    from ruled
    left join {{ ref('stg_companion_lines') }} as form_lines
        on
            ruled.statement = form_lines.statement and form_lines.role = 'item' and form_lines.side != 'stock'
            and has_word(ruled.tags, 'principal') and has_word(ruled.named_lines, form_lines.line)
    qualify row_number() over (
        partition by ruled.tags, ruled.side, ruled.named_lines, ruled.statement order by form_lines.ordinal
    ) = 1
)

select
    named.statement,
    slots.* exclude (tags, traits, named_lines) replace (named.line as line, buckets.bucket as bucket)
from {{ ref('slot_liquidity') }} as slots
inner join named
    on slots.tags = named.tags and slots.side = named.side and slots.named_lines is not distinct from named.named_lines
inner join {{ ref('stg_buckets') }} as buckets
    on named.statement = buckets.statement and slots.falls_on between buckets.starts_on and buckets.ends_on
where slots.is_contractual = (named.statement = 'lcr')
