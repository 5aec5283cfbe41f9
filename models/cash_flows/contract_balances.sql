{{ config(materialized='view') }}

{{ balances_at(ref('contracts'), ref('stg_edges'), ref('calendar_factors')) }}
