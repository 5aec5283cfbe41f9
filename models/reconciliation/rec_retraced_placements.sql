with ruled as (
    select
        parts.* exclude (tags, arrears_months, share_required) replace (parts.amount * parts.share as amount),
        rules.* exclude (currency, tags, arrears_months),
        cohorts.head,
        cohorts.rupees_per_unit,
        cohorts.sold_on,
        case when rules.reprices and parts.flow != 'interest' then cohorts.reprices_by end as reprices_by,
        case
            when parts.flow = 'accrued' and cohorts.side = 'inflow' then 'accrued_interest_receivable'
            when parts.flow = 'accrued' then 'accrued_interest_payable'
            when parts.flow = 'provision' and cohorts.family = 'investments' then 'investment_provision'
            when parts.flow = 'provision' then 'loan_provision'
        end as held_in,
        parts.flow not in ('interest', 'accrued') or parts.part = 'overdue' as takes_profile,
        -- The IRS borrows the SLS's estimate for what reprices when it is paid.
        rules.statement = 'irs' and case parts.part
            when 'overdue' then rules.terms != 'non_sensitive'
            when 'undated' then rules.reprices or rules.method = 'core'
        end as borrows
    from {{ ref('rec_retraced_parts') }} as parts
    inner join {{ ref('rec_retraced_rules') }} as rules
        on
            parts.currency = rules.currency and parts.tags = rules.tags
            and parts.arrears_months is not distinct from rules.arrears_months
    inner join {{ ref('stg_cohorts') }} as cohorts on parts.cohort_id = cohorts.cohort_id
),

carried as (
    select
        statement,
        held_in,
        sum(amount * rupees_per_unit) as amount,
        sum(0.02 * rupees_per_unit) as rounding
    from ruled
    where held_in is not null
    group by all
),

-- What contracts carry of a ledger head comes off its largest account.
drawn as (
    select
        ruled.statement,
        ruled.cohort_id,
        ruled.flow,
        ruled.part,
        ruled.is_required,
        carried.amount,
        carried.rounding
    from ruled
    inner join carried on ruled.statement = carried.statement and ruled.head = carried.held_in
    where ruled.flow = 'principal' and ruled.part = 'undated' and ruled.currency = 'INR'
    qualify row_number() over (
        partition by ruled.statement, ruled.head
        order by abs(money(ruled.amount)) desc, ruled.cohort_id asc, ruled.is_required asc
    ) = 1
),

bases as (
    select 'reported' as basis
    union distinct
    select 'contractual' as basis from {{ ref('stg_cohort_estimates') }}
    where part = 'dated'
),

-- An estimate serves its own statement first.
estimated as (
    select
        ruled.*,
        bases.basis,
        case
            when method in ('statutory', 'sale') or (bases.basis = 'contractual' and ruled.part = 'dated') then null
            when own.terms is not null and takes_profile then own.estimate_id
            when own.terms is null and own.estimate_id is not null and method = 'due' then own.estimate_id
            when borrows and borrowed.terms is not null and takes_profile then borrowed.estimate_id
            when borrows and borrowed.terms is null and method = 'due' then borrowed.estimate_id
        end as estimate_id
    from ruled
    cross join bases
    left join {{ ref('stg_cohort_estimates') }} as own
        on ruled.cohort_id = own.cohort_id and ruled.part = own.part and ruled.statement = own.statement
    left join {{ ref('stg_cohort_estimates') }} as borrowed
        on ruled.cohort_id = borrowed.cohort_id and ruled.part = borrowed.part and borrowed.statement = 'sls'
)

select
    row_number() over () as placement,
    estimated.* exclude (reprices, rupees_per_unit, held_in, takes_profile, borrows) replace (
        case when estimated.flow = 'accrued' then estimated.held_in else estimated.head end as head,
        estimated.amount - coalesce(drawn.amount, 0) as amount,
        case
            when estimates.terms is null then estimated.method
            when estimated.method = 'core' and estimates.statement = 'sls' then 'core_of_profile'
            else 'profile'
        end as method
    ),
    coalesce(drawn.rounding, 0) as rounding
from estimated
left join {{ ref('stg_estimates') }} as estimates on estimated.estimate_id = estimates.estimate_id
left join drawn
    on
        estimated.statement = drawn.statement and estimated.cohort_id = drawn.cohort_id
        and estimated.flow = drawn.flow and estimated.part = drawn.part and estimated.is_required = drawn.is_required
