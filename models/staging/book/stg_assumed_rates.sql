{{ config(materialized='view') }}

select * from {{ source('extracts', 'assumed_rates') }}
