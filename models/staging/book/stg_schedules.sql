{{ config(materialized='view') }}

select * from {{ source('extracts', 'schedules') }}
