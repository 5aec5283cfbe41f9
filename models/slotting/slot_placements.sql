with pieces as (
    select * exclude (tags, is_left_out_as_foreign) from {{ ref('slot_treatments') }}
    where method != 'omit'
),

estimates as (
    select * from {{ ref('stg_cohort_estimates') }}
),

-- What contracts show of a ledger head, such as provisions, is taken off that head's largest account.
shown_by_contracts as (
    select
        pieces.statement,
        pieces.piece_id,
        held.amount
    from pieces
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
    inner join {{ ref('slot_held_by_contract') }} as held
        on pieces.statement = held.statement and cohorts.head = held.head
    where pieces.flow = 'principal' and pieces.part = 'undated' and pieces.currency = 'INR'
    qualify row_number() over (
        partition by pieces.statement, held.head order by abs(pieces.amount) desc, pieces.piece_id asc
    ) = 1
),

candidate_estimates as (
    select
        pieces.statement,
        pieces.piece_id,
        pieces.part,
        estimates.estimate_id,
        -- A profile is a spread. Under `core`, the SLS's profile only says how much is core.
        estimates.terms is not null and not (pieces.method = 'core' and estimates.statement = 'sls') as is_spread,
        pieces.method not in ('statutory', 'sale') as is_open_to_estimates,
        -- Behaviour moves what falls due. A profile moves principal, and only overdue interest goes with it.
        case
            when estimates.terms is null then pieces.method = 'due'
            else pieces.flow not in ('interest', 'accrued') or pieces.part = 'overdue'
        end as is_moved,
        pieces.statement = estimates.statement as is_own_statement,
        -- What is sensitive when it is paid reprices when the liquidity statement expects it.
        pieces.statement = 'irs' and case pieces.part
            when 'overdue' then pieces.terms != 'non_sensitive'
            when 'undated' then pieces.reprices or pieces.method = 'core'
        end as reprices_when_paid
    from pieces
    inner join estimates on pieces.cohort_id = estimates.cohort_id and pieces.part = estimates.part
),

chosen_estimates as (
    select * from candidate_estimates
    where is_open_to_estimates and is_moved and (is_own_statement or reprices_when_paid)
    qualify row_number() over (partition by statement, piece_id order by is_own_statement desc) = 1
),

-- The contractual basis exists only beside estimates that move dated flows, and leaves those out.
bases as (
    select 'reported' as basis
    union distinct
    select 'contractual' as basis from estimates
    where part = 'dated'
),

estimates_by_basis as (
    select * from chosen_estimates cross join bases
    where bases.basis = 'reported' or chosen_estimates.part != 'dated'
)

select
    pieces.* replace (
        pieces.amount - coalesce(shown.amount, 0) as amount,
        case when chosen.is_spread then 'spread' else pieces.method end as method
    ),
    bases.basis,
    chosen.estimate_id
from pieces
cross join bases
left join shown_by_contracts as shown on pieces.statement = shown.statement and pieces.piece_id = shown.piece_id
left join estimates_by_basis as chosen
    on pieces.statement = chosen.statement and pieces.piece_id = chosen.piece_id and bases.basis = chosen.basis
