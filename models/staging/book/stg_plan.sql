{{ config(materialized='view') }}

select
    row_key,
    line,
    date,
    until,
    amount
from {{ source('extracts', 'plan') }}
