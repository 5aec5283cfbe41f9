{{ config(materialized='view') }}

select * from {{ ref('heads') }}
