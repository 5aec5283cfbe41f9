{{ config(materialized='view') }}

select
    statement,
    'reported' as basis,
    'INR' as currency,
    piece_id,
    code as line,
    bucket,
    head,
    flow,
    due_after,
    due_by,
    amount
from {{ ref('ladder_portal_slots') }}
