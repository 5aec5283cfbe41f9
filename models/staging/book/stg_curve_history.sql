{{ config(materialized='view') }}

select * from {{ source('extracts', 'curve_history') }}
