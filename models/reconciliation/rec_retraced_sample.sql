{% set largest, drawn, most_instalments = 500, 2000, 400000 %}

with lists as (
    select
        unnest([
            max_by(contracts.position_key, contracts.balance * cohorts.rupees_per_unit, {{ largest }}),
            -- Weighted so that every cohort gives about as many, and a small one gives all.
            min_by(
                contracts.position_key, hash(contracts.position_key, run.as_of) / pow(2, 64) * cohorts.contracts,
                {{ drawn }}
            )
        ]) as keys
    from {{ ref('rec_retraced_contracts') }} as contracts
    inner join {{ ref('stg_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
    cross join {{ ref('stg_run') }} as run
    where not contracts.is_unexercised
),

-- The two lists take turns, so that both are cut short alike.
turns as (
    select
        unnest(keys) as position_key,
        generate_subscripts(keys, 1) / len(keys) as turn
    from lists
),

chosen as (
    select
        contracts.* exclude (first_from, first_by, last_from, last_by, most_growth_pct),
        min(turns.turn) as turn
    from {{ ref('rec_retraced_contracts') }} as contracts
    inner join turns on contracts.position_key = turns.position_key
    group by all
),

schedules as (
    select
        schedules.id,
        count(*) as listed_rows,
        count(schedules.interest) > 0 as states_interest,
        max(schedules.due_date) as last_row_on,
        max(schedules.due_date) filter (where schedules.due_date <= run.as_of) as last_paid_on
    from {{ ref('stg_schedules') }} as schedules
    semi join chosen on schedules.id = chosen.schedule_id
    cross join {{ ref('stg_run') }} as run
    group by schedules.id
),

terms as (
    select
        chosen.*,
        {% for column in [
            'as_of', 'repayment', 'flat_interest', 'day_count', 'frequency', 'next_due_date', 'due_day', 'start_date',
            'principal_from', 'interest_from', 'capitalised_until', 'original_amount', 'accrued_interest'
        ] %}
            positions.{{ column }},
        {% endfor %}
        case when positions.flat_interest is null then coalesce(positions.rate, 0) / 100 else 0 end as rate,
        case when positions.interest_from is null then coalesce(positions.accrued_interest, 0) else 0 end as earned,
        positions.repayment in ('emi', 'equal_principal') as is_amortising,
        case when is_amortising then positions.instalment end as stated_instalment,
        coalesce(
            positions.maturity_date, schedules.last_row_on, case when stated_instalment is null then called_on end
        ) as matures_on,
        coalesce(greatest(matures_on, schedules.last_row_on), cast(as_of + interval 99 year as date)) as runs_to,
        schedule_id is not null and (schedules.states_interest or coalesce(positions.rate, 0) = 0) as is_listed_as_due,
        case
            when positions.repayment != 'cumulative' and not is_listed_as_due
                then coalesce(positions.interest_frequency, positions.frequency)
        end as interest_period,
        nullif(positions.next_interest_date, positions.next_due_date) as interest_anchor,
        positions.repayment != 'emi' and positions.flat_interest is null
        and (positions.interest_frequency is not null or interest_anchor is not null) as is_interest_apart,
        case
            when interest_period is null and schedule_id is null and coalesce(called_on >= matures_on, true)
                then positions.maturity_amount
        end as maturity_amount,
        case when not positions.is_marked then positions.provision / nullif(positions.principal, 0) end
            as provision_ratio,
        case when positions.is_marked then positions.market_value / nullif(positions.principal, 0) - 1 end
            as revaluation_ratio,
        schedules.last_paid_on,
        coalesce(schedules.listed_rows, 0) as listed_rows
    from chosen
    inner join {{ ref('stg_positions') }} as positions on chosen.position_key = positions.position_key
    left join schedules on chosen.schedule_id = schedules.id
)

select
    row_number() over (order by position_key, is_unexercised) as contract,
    * exclude (turn)
from terms
qualify
    sum(listed_rows + 1 + (runs_to - least(as_of, interest_from)) / coalesce(least(
        term_days(frequency) + 30 * term_months(frequency),
        term_days(interest_period) + 30 * term_months(interest_period)
    ), 90)) over (order by turn, position_key) <= {{ most_instalments }}
