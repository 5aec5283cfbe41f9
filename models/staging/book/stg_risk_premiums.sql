{{ config(materialized='view') }}

select * from {{ source('extracts', 'risk_premiums') }}
