{{ config(materialized='view') }}

select
    statutory,
    amount
from {{ source('extracts', 'requirements') }}
