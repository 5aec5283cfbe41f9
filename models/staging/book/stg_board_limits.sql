{{ config(materialized='view') }}

select * from {{ source('extracts', 'board_limits') }}
