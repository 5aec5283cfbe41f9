{{ config(materialized='view') }}

select * from {{ ref('metric_definitions') }}
