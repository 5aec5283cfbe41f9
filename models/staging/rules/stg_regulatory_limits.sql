{{ config(materialized='view') }}

select * from {{ ref('regulatory_limits') }}
