{{ config(materialized='view') }}

select
    gl_code,
    name,
    balance
from {{ source('extracts', 'trial_balance') }}
