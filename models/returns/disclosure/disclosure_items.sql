with principal as (
    select
        principal.* exclude (cohort_id),
        case
            when has_word(cohorts.traits, 'deposit') then 'maturing_deposits'
            when cohorts.family = 'funding' then 'maturing_borrowings'
            when cohorts.family in ('advances', 'investments') then 'maturing_' || cohorts.family
        end as own_line,
        case
            when cohorts.is_foreign and cohorts.side = 'inflow' then 'maturing_foreign_assets'
            when cohorts.is_foreign then 'maturing_foreign_liabilities'
        end as foreign_line
    from {{ ref('disclosure_principal') }} as principal
    inner join {{ ref('stg_cohorts') }} as cohorts on principal.cohort_id = cohorts.cohort_id
),

-- What is in a foreign currency is on two lines.
maturities as (
    select
        * exclude (own_line, foreign_line),
        unnest([own_line, foreign_line]) as line
    from principal
),

concentrations as (
    select
        *,
        'amount' as bucket,
        'As the ledger holds it' as rule
    from {{ ref('disclosure_concentrations') }}
),

short_term_liabilities as (
    select
        *,
        'amount' as bucket
    from {{ ref('disclosure_short_term_liabilities') }}
),

items as (
    select * from concentrations
    union all by name
    select * from short_term_liabilities
    union all by name
    select * from maturities
)

select * replace (money(amount) as amount) from items
where line is not null
