{{ config(materialized='view') }}

select * from {{ ref('plan_lines') }}
