{{ config(materialized='view') }}

select * from {{ source('extracts', 'funding_curve') }}
