with rules as (
    select * from {{ ref('stg_portal_rules') }}
),

-- The portal asks more of an amount than the Directions do: who lent it, on what security, and how it is paid.
tagged_slots as (
    select
        slots.* exclude (basis, currency, slot_date),
        cohorts.gl_code,
        case
            when cohorts.origin in ('adjustment', 'difference') then cohorts.pool
            when cohorts.head in ('npa_provision', 'interest_suspense', 'claims_received') then 'npas'
        end as follows,
        case
            when cohorts.origin = 'contracts' and slots.flow = 'principal'
                then [cohorts.pool, case when cohorts.asset_class != 'standard' then 'npas' end]
        end as leads,
        concat_ws(
            ' ', pieces.tags, 'bucket:' || slots.bucket, 'due:' || due.bucket,
            'by:' || coalesce(cohorts.lender_type, 'unknown'), 'pays:' || coalesce(cohorts.pays, 'on_demand'),
            case when cohorts.is_secured then 'secured' when not cohorts.is_secured then 'unsecured' end,
            case when cohorts.origin = 'ledger' then 'ledger_only' end
        ) as tags
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
    left join {{ ref('stg_buckets') }} as due
        on slots.statement = due.statement and slots.due_by between due.starts_on and due.ends_on
    where slots.basis = 'reported' and slots.currency = 'INR' and slots.statement in (select rules.statement from rules)
),

kinds as (
    select distinct
        statement,
        line,
        tags
    from tagged_slots
),

first_rules as (
    select
        kinds.*,
        rules.code,
        rules.needs
    from kinds
    inner join rules
        on kinds.statement = rules.statement and kinds.line = rules.line and fits(rules.heads, rules.tags, kinds.tags)
    qualify row_number() over (partition by kinds.statement, kinds.line, kinds.tags order by rules.priority) = 1
)

select
    slots.* exclude (tags),
    first_rules.code,
    first_rules.needs
from tagged_slots as slots
left join first_rules
    on slots.statement = first_rules.statement and slots.line = first_rules.line and slots.tags = first_rules.tags
