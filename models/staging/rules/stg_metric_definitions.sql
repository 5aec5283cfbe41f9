select * from {{ source('rulebook', 'metric_definitions') }}
