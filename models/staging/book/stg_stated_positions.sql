{{ config(materialized='view') }}

select
    position_key,
    id,
    gl_code,
    repayment
from {{ source('extracts', 'positions') }}
