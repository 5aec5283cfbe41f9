select * from {{ source('rulebook', 'heads') }}
