{{ config(materialized='view') }}

select
    indicator,
    value
from {{ source('extracts', 'indicators') }}
