{{ config(materialized='view') }}

select * from {{ source('extracts', 'trial_balance') }}
