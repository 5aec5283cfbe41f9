-- Only their future interest is asked for, and that is held in no account.
select
    cast(null as ubigint) as cohort_id,
    false as is_unexercised,
    money(0) as interest
where false
