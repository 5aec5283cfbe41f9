{{ config(materialized='view') }}

select
    position_key,
    is_unexercised,
    cohort_id,
    period_start,
    due_date as period_end,
    earned_at_start,
    earned_at_end
from {{ ref('flow_expanded_payments') }}
union all
select
    position_key,
    is_unexercised,
    cohort_id,
    period_start,
    period_end,
    earned_at_start,
    earned_at_end
from {{ ref('flow_capitalisations') }}
