{{ config(materialized='view') }}

select * from {{ source('extracts', 'yield_curve') }}
