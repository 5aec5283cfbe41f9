{{ config(materialized='view') }}

select * from {{ ref('form_lines') }}
