select
    as_of,
    never() as next_date
from {{ ref('stg_run') }}
