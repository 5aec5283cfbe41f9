{{ config(materialized='view') }}

select * from {{ ref('rate_shocks') }}
