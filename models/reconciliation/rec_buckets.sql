with rules as (
    select
        rules.*,
        run.as_of,
        estimates.terms as profile,
        1 - coalesce(estimates.exit_pct, 0) / 100 as survival,
        1 - coalesce(estimates.option_exercise_pct, 100) / 100 as unexercised,
        case when rules.flow = 'principal' then coalesce(estimates.rollover_pct, 0) / 100 else 0 end as rolled,
        estimates.rollover_term,
        case when rules.flow = 'recovery' then coalesce(estimates.recovery_pct, 100) / 100 else 1 end as recovered,
        coalesce(case when rules.flow = 'recovery' then estimates.recovery_term end, '0d') as recovery_term
    from {{ ref('rec_retraced_rules') }} as rules
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_estimates') }} as estimates on rules.estimate_id = estimates.estimate_id
),

projected as (
    select
        cohort_id,
        is_unexercised,
        flow,
        due_after as edge,
        left_before as amount,
        lag(interest_earned) over (partition by cohort_id, is_unexercised, flow order by due_by) as interest_earned
    from {{ ref('flow_cohort_intervals') }}
),

-- The second route gives a range for what is left after each edge. The projection only picks the point within it.
balances as (
    select
        coalesce(own.cohort_id, projected.cohort_id) as cohort_id,
        coalesce(own.is_unexercised, projected.is_unexercised) as is_unexercised,
        coalesce(own.flow, projected.flow) as flow,
        coalesce(own.edge, projected.edge) as edge,
        case
            when projected.flow != 'principal' and principal.has_unexpanded then projected.amount
            else least(greatest(coalesce(projected.amount, 0), coalesce(own.least_left, 0)), coalesce(own.most_left, 0))
        end as amount,
        projected.interest_earned
    from {{ ref('rec_retraced_balances') }} as own
    full join projected
        on
            own.cohort_id = projected.cohort_id and own.is_unexercised = projected.is_unexercised
            and own.flow = projected.flow and own.edge = projected.edge
    left join {{ ref('rec_retraced_balances') }} as principal
        on
            projected.cohort_id = principal.cohort_id and projected.is_unexercised = principal.is_unexercised
            and projected.edge = principal.edge and principal.flow = 'principal'
),

both_ways as (
    select
        cohort_id,
        flow,
        edge,
        coalesce(sum(amount) filter (where not is_unexercised), 0) as amount,
        coalesce(sum(amount) filter (where is_unexercised), sum(amount)) as amount_unexercised,
        coalesce(sum(interest_earned) filter (where not is_unexercised), 0) as earned,
        coalesce(sum(interest_earned) filter (where is_unexercised), earned) as earned_unexercised
    from balances
    group by all
),

edges as (
    select
        cohort_id,
        edge,
        lag(edge) over (partition by cohort_id order by edge) as edge_before,
        lead(edge) over (partition by cohort_id order by edge) as edge_after
    from {{ ref('stg_edges') }}
),

-- What is left at an edge is owed in the interval after it, and is not yet paid in the interval before.
by_date as (
    select
        rules.*,
        sides.due_by,
        case
            when edges.edge = rules.as_of and rules.flow in ('provision', 'revaluation') then rules.amount / rules.share
            else both_ways.amount + (both_ways.amount_unexercised - both_ways.amount) * rules.unexercised
        end as amount_left,
        both_ways.earned + (both_ways.earned_unexercised - both_ways.earned) * rules.unexercised as settled,
        pow(rules.survival, (edges.edge - rules.as_of) / 365) as survivors,
        pow(rules.survival, (edges.edge_before - rules.as_of) / 365) as survivors_before,
        rules.share * case
            when sides.is_after then amount_left * survivors
            when rules.flow != 'interest' then -amount_left * survivors
            -- Those who leave at the edge have paid the interval's interest, and settle what is earned.
            else settled * (survivors_before - survivors) - amount_left * survivors_before
        end as due,
        -- Those who leave early are not renewed.
        rules.rolled * rules.share * amount_left
        * case when sides.is_after then survivors else -survivors_before end as renewed
    from rules
    inner join both_ways on rules.cohort_id = both_ways.cohort_id and rules.flow = both_ways.flow
    inner join edges on both_ways.cohort_id = edges.cohort_id and both_ways.edge = edges.edge
    cross join lateral (values (true, edges.edge_after), (false, edges.edge)) as sides (is_after, due_by)
    where rules.part = 'dated' and rules.method in ('due', 'defer', 'sale') and sides.due_by > rules.as_of
    union all by name
    select
        *,
        amount as due,
        0 as renewed
    from rules
    where part != 'dated' and method in ('due', 'defer', 'sale')
),

entries as (
    select
        rules.*,
        coalesce(rules.amount, opening.amount * rules.share, 0) as whole,
        string_split(unnest(words(coalesce(rules.profile, rules.terms))), ':') as entry,
        case
            when rules.profile is not null then 100
            else list_sum(list_transform(
                words(rules.terms), lambda given: coalesce(cast(string_split(given, ':')[2] as double), 100)
            ))
        end as all_weights
    from rules
    left join both_ways as opening
        on rules.cohort_id = opening.cohort_id and rules.flow = opening.flow and rules.as_of = opening.edge
    where rules.method in ('spread', 'core', 'profile', 'core_of_profile')
),

dated as (
    select
        * replace (due - renewed as amount),
        case
            when method = 'sale' then least(due_by, sold_on)
            when method = 'defer' and due_by > term_end(as_of, terms) then add_term(due_by, terms)
            when method = 'defer' then term_end(as_of, terms) + 1
            else due_by
        end as falls_on
    from by_date
    where (method = 'sale' and flow = 'interest' and due_by > sold_on) is not true
    union all by name
    select
        * replace (renewed as amount),
        add_term(due_by, rollover_term) as falls_on
    from by_date
    where rolled > 0
    union all by name
    select
        * replace (whole * recovered * coalesce(cast(entry[2] as double), 100) / all_weights as amount),
        case
            when method != 'core_of_profile' then add_term(term_end(as_of, entry[1]), recovery_term)
            -- Only what the SLS expects to stay beyond a year is core.
            when term_end(as_of, entry[1]) > term_end(as_of, '1y')
                then term_end(as_of, string_split(words(terms)[-1], ':')[1])
        end as falls_on
    from entries
),

by_day as (
    select
        statement,
        basis,
        currency,
        line,
        cohort_id,
        head,
        flow,
        case when falls_on is not null then least(falls_on, reprices_by, never()) end as falls_on,
        sum(amount) as amount,
        sum(0.02 + rounding + 1e-13 * abs(amount)) as allowed
    from dated
    group by all
),

days as (
    select distinct
        statement,
        falls_on
    from by_day
),

bucket_of_day as (
    select
        days.statement,
        days.falls_on,
        arg_min(buckets.bucket, buckets.ordinal) as bucket
    from days
    inner join {{ ref('stg_buckets') }} as buckets
        on
            days.statement = buckets.statement
            and coalesce(days.falls_on <= buckets.ends_on, days.falls_on is null and buckets.ends_on is null)
    group by all
),

-- rec_followers ties what takes its dates from other balances.
followers as (
    select * from rules
    where method not in ('due', 'defer', 'sale', 'spread', 'core', 'profile', 'core_of_profile')
),

both_routes as (
    select
        by_day.* exclude (falls_on, amount, flow),
        case when by_day.flow in ('interest', 'provision') then by_day.flow else 'principal' end as flow,
        bucket_of_day.bucket,
        by_day.amount as expected
    from by_day
    left join bucket_of_day
        on by_day.statement = bucket_of_day.statement and by_day.falls_on is not distinct from bucket_of_day.falls_on
    union all by name
    select
        slots.statement,
        slots.basis,
        slots.currency,
        slots.line,
        pieces.cohort_id,
        slots.head,
        slots.flow,
        slots.bucket,
        slots.amount as shown,
        0.02 as allowed
    from {{ ref('slots') }} as slots
    left join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    anti join followers
        on
            slots.statement = followers.statement and slots.basis = followers.basis
            and pieces.cohort_id = followers.cohort_id and pieces.flow = followers.flow
            and pieces.part = followers.part and contains(pieces.tags, ' required') = followers.is_required
),

by_cohort as (
    select
        * exclude (expected, shown, allowed),
        coalesce(sum(expected), 0) as expected_amount,
        coalesce(sum(shown), 0) as shown_amount,
        greatest(abs(shown_amount - expected_amount) - sum(allowed), 0) as excess
    from both_routes
    group by all
)

-- Cohorts cannot offset each other.
select
    statement,
    basis,
    currency,
    line,
    bucket,
    money(sum(expected_amount)) as expected,
    money(sum(shown_amount)) as shown,
    money(sum(case when excess > 0 then abs(shown_amount - expected_amount) else 0 end)) as misplaced
from by_cohort
group by all
