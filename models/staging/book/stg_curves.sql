{{ config(materialized='view') }}

select
    'yield' as curve,
    cast(null as date) as date,
    tenor,
    rate
from {{ source('extracts', 'yield_curve') }}
union all
select
    'funding' as curve,
    null as date,
    tenor,
    rate
from {{ source('extracts', 'funding_curve') }}
union all
select
    'history' as curve,
    date,
    tenor,
    rate
from {{ source('extracts', 'curve_history') }}
