{{ config(materialized='view') }}

select * from {{ ref('lcr_rules') }}
