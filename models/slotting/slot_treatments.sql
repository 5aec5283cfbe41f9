with pieces as (
    select
        pieces.*,
        cohorts.currency,
        cohorts.named_lines
    from {{ ref('slot_pieces') }} as pieces
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
),

kinds as (
    select distinct
        forms.statement,
        forms.form,
        pieces.currency,
        pieces.tags,
        pieces.named_lines
    from pieces
    inner join {{ ref('stg_forms') }} as forms on pieces.currency = forms.currency
),

with_rule as (
    select
        kinds.*,
        rules.* exclude (statement, heads, tags),
        rules.method = 'omit' and has_word(rules.tags, 'foreign') as is_left_out_as_foreign
    from kinds
    inner join {{ ref('stg_rules') }} as rules
        on kinds.statement = rules.statement and fits(rules.heads, rules.tags, kinds.tags)
    qualify row_number() over (
        partition by kinds.statement, kinds.currency, kinds.tags, kinds.named_lines order by rules.priority
    ) = 1
),

with_line as (
    select
        with_rule.*,
        form_lines.line,
        form_lines.side,
        -- A named line takes the contract, but not what the form shows apart from its contracts.
        not coalesce(list_has_any(words(line_rules.tags), ['interest', 'accrued', 'provision', 'recovery']), false)
            as follows_named_line
    from with_rule
    inner join {{ ref('stg_line_rules') }} as line_rules
        on with_rule.form = line_rules.form and fits(line_rules.heads, line_rules.tags, with_rule.tags)
    inner join {{ ref('stg_form_lines') }} as form_lines
        on line_rules.form = form_lines.form and line_rules.line = form_lines.line
    qualify row_number() over (
        partition by with_rule.statement, with_rule.currency, with_rule.tags, with_rule.named_lines
        order by line_rules.priority
    ) = 1
),

with_named_line as (
    select
        with_line.* replace (coalesce(named.line, with_line.line) as line),
        named.line is not null as is_line_named
    from with_line
    left join {{ ref('stg_form_lines') }} as named
        on
            with_line.form = named.form and with_line.side = named.side and named.role = 'item'
            and with_line.follows_named_line and has_word(with_line.named_lines, named.line)
    qualify row_number() over (
        partition by with_line.statement, with_line.currency, with_line.tags, with_line.named_lines
        order by list_position(words(with_line.named_lines), named.line)
    ) = 1
)

select
    pieces.* exclude (named_lines),
    treated.* exclude (currency, tags, named_lines, follows_named_line)
from pieces
inner join with_named_line as treated
    on
        pieces.currency = treated.currency and pieces.tags = treated.tags
        and pieces.named_lines is not distinct from treated.named_lines
