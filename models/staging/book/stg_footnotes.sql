{{ config(materialized='view') }}

select
    statement,
    currency,
    bucket,
    text
from {{ source('extracts', 'footnotes') }}
