with pieces as (
    select
        pieces.*,
        cohorts.currency,
        cohorts.named_lines,
        -- Pieces of one kind are treated alike, so the rulebook is searched once for each kind.
        dense_rank() over (order by cohorts.currency, pieces.tags, cohorts.named_lines) as kind_id
    from {{ ref('slot_pieces') }} as pieces
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
),

kinds as (
    select distinct
        forms.statement,
        forms.form,
        pieces.kind_id,
        pieces.tags,
        pieces.named_lines
    from pieces
    inner join {{ ref('stg_forms') }} as forms on pieces.currency = forms.currency
),

first_slotting_rules as (
    select
        kinds.*,
        rules.priority,
        rules.method,
        rules.terms,
        rules.reprices,
        rules.is_default,
        rules.citation,
        rules.method = 'omit' and has_word(rules.tags, 'foreign') as is_left_out_as_foreign
    from kinds
    inner join {{ ref('stg_rules') }} as rules
        on kinds.statement = rules.statement and fits(rules.heads, rules.tags, kinds.tags)
    qualify row_number() over (partition by kinds.statement, kinds.kind_id order by rules.priority) = 1
),

first_line_rules as (
    select
        kinds.*,
        form_lines.line,
        form_lines.side,
        -- A named line takes the contract, but not what the form shows apart from its contracts.
        not coalesce(list_has_any(words(line_rules.tags), ['interest', 'accrued', 'provision', 'recovery']), false)
            as follows_named_line
    from first_slotting_rules as kinds
    inner join {{ ref('stg_line_rules') }} as line_rules
        on kinds.form = line_rules.form and fits(line_rules.heads, line_rules.tags, kinds.tags)
    inner join {{ ref('stg_form_lines') }} as form_lines
        on line_rules.form = form_lines.form and line_rules.line = form_lines.line
    qualify row_number() over (partition by kinds.statement, kinds.kind_id order by line_rules.priority) = 1
),

-- The lender may name lines of several forms. The first that is an item on this side of this form is meant.
first_named_lines as (
    select
        kinds.statement,
        kinds.kind_id,
        arg_min(form_lines.line, list_position(words(kinds.named_lines), form_lines.line)) as line
    from first_line_rules as kinds
    inner join {{ ref('stg_form_lines') }} as form_lines
        on kinds.form = form_lines.form and kinds.side = form_lines.side
    where kinds.follows_named_line and form_lines.role = 'item' and has_word(kinds.named_lines, form_lines.line)
    group by all
)

select
    pieces.* exclude (named_lines, kind_id),
    kinds.* exclude (form, kind_id, tags, named_lines, line, follows_named_line),
    coalesce(named.line, kinds.line) as line,
    named.line is not null as is_line_named
from pieces
inner join first_line_rules as kinds on pieces.kind_id = kinds.kind_id
left join first_named_lines as named on kinds.statement = named.statement and kinds.kind_id = named.kind_id
