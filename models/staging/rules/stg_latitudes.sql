{{ config(materialized='view') }}

select * from {{ ref('latitudes') }}
