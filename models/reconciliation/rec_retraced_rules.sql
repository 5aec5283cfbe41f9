with distinct_kinds as (
    select distinct
        currency,
        tags,
        arrears_months
    from {{ ref('rec_retraced_parts') }}
),

kinds as (
    select
        forms.statement,
        forms.form,
        kinds.*,
        row_number() over () as kind,
        words(kinds.tags) || coalesce(
            list_transform(range(kinds.arrears_months + 1, 13), lambda months: format('overdue_under_{}m', months)), []
        ) as tag_list
    from distinct_kinds as kinds
    inner join {{ ref('stg_forms') }} as forms on kinds.currency = forms.currency
),

first_rules as (
    select
        kinds.kind,
        arg_min(rules, rules.priority) as rule
    from kinds
    inner join {{ ref('stg_rules') }} as rules on kinds.statement = rules.statement
    where {{ rule_fits('rules', 'kinds.tag_list') }}
    group by kinds.kind
),

first_line_rules as (
    select
        kinds.kind,
        arg_min(rules.line, rules.priority) as line,
        -- A named line takes the contract, but not what the form shows apart from its contracts.
        list_has_any(
            words(arg_min(coalesce(rules.tags, ''), rules.priority)), ['interest', 'accrued', 'provision', 'recovery']
        ) as is_shown_apart
    from kinds
    inner join {{ ref('stg_line_rules') }} as rules on kinds.form = rules.form
    where {{ rule_fits('rules', 'kinds.tag_list') }}
    group by kinds.kind
),

sides as (
    select
        form,
        list(line) as lines
    from {{ ref('stg_form_lines') }}
    where role = 'item'
    group by form, side
)

select
    kinds.statement,
    kinds.currency,
    kinds.tags,
    kinds.arrears_months,
    first_rules.rule.method,
    first_rules.rule.terms,
    first_rules.rule.reprices,
    coalesce(
        list_filter(
            regexp_extract_all(kinds.tags, ' line:(\S+)', 1),
            lambda named: not by_rule.is_shown_apart and list_contains(sides.lines, named)
        )[1],
        by_rule.line
    ) as line
from kinds
inner join first_rules on kinds.kind = first_rules.kind
inner join first_line_rules as by_rule on kinds.kind = by_rule.kind
inner join sides on kinds.form = sides.form and list_contains(sides.lines, by_rule.line)
where first_rules.rule.method != 'omit'
