{{ config(materialized='view') }}

select * from {{ source('extracts', 'estimates') }}
