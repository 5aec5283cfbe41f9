{{ config(materialized='view') }}

with due_payments as (
    select * from {{ ref('alco_repricing_payments') }}
    union all by name
    select * from {{ ref('alco_scheduled_payments') }}
),

exits as (
    select * from {{ ref('alco_early_exits') }}
    union all by name
    select * from {{ ref('alco_scheduled_exits') }}
),

payments as (
    select
        *,
        case when yearly_survival < 1 then surviving(yearly_survival, days) else 1 end as likelihood
    from due_payments
    union all by name
    select
        *,
        surviving(yearly_survival, days) - surviving(yearly_survival, days + 1) as likelihood
    from exits
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    days,
    share * likelihood * amount as amount,
    share * (likelihood * rupee_years - coalesce(excess_years, 0)) as rupee_years
from payments
