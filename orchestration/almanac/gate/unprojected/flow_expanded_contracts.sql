-- No interest is projected, so every schedule is taken as it is listed.
select cast(null as bigint) as position_key
where false
