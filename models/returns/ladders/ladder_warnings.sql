with legs_left_in_their_currency as (
    select
        sum(amount) as amount,
        {{ largest_few('id', 'amount') }} as ids
    from {{ ref('stg_swapped_legs') }}
    where not is_in_rupees
    having count(*) > 0
),

about_the_inputs as (
    select
        message,
        at_stake
    from {{ ref('stg_notices') }}
    union all
    select
        format(
            'A contract swapped into rupees may be counted twice, with its swap''s rupee leg. At stake: {}, on {}. '
            || 'Give each such foreign leg a statement_currency: INR if it covers that contract, or else its own.',
            rupees(amount), ids
        ) as message,
        money(amount) as at_stake
    from legs_left_in_their_currency
)

select
    statements.statement,
    about_the_inputs.message,
    cast(about_the_inputs.at_stake as decimal(38, 2)) as at_stake
from about_the_inputs
cross join (values ('sls'), ('irs')) as statements (statement)
union all
select * from {{ ref('ladder_estimate_warnings') }}
union all
select * from {{ ref('ladder_reserve_warnings') }}
union all
select * from {{ ref('ladder_interest_warnings') }}
union all
select * from {{ ref('ladder_balance_warnings') }}
