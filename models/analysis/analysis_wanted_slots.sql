{{ config(materialized='view') }}

select
    statement,
    basis,
    currency,
    piece_id,
    line,
    bucket,
    head,
    flow,
    due_after,
    due_by,
    amount
from {{ ref('slots') }}
where basis = 'reported'
