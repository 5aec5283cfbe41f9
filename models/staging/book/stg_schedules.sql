{{ config(materialized='view') }}

select
    id,
    due_date,
    principal,
    interest
from {{ source('extracts', 'schedules') }}
