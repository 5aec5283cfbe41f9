{{ config(materialized='view') }}

select
    position_key,
    id,
    gl_code
from {{ source('extracts', 'positions') }}
