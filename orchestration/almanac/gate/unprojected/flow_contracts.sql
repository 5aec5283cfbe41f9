-- No contract is projected, so none has future interest.
select
    cast(null as ubigint) as cohort_id,
    false as is_unexercised,
    money(0) as interest
where false
