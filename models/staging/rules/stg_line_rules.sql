{{ config(materialized='view') }}

select * from {{ ref('line_rules') }}
