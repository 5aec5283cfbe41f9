{{ config(materialized='view') }}

select
    gl_code,
    head,
    principal,
    carrying_amount,
    share_pct,
    currency,
    fx_rate
from {{ source('extracts', 'positions') }}
-- `what-if` numbers its deals from here, far above the keys of the book's own rows.
where position_key >= cast(1 as bigint) << 62
