{{ config(materialized='view') }}

select * from {{ source('extracts', 'metric_limits') }}
