{% set largest, drawn, most_instalments = 500, 2000, 400000 %}

with contracts as (
    select
        contracts.position_key,
        contracts.balance * cohorts.rupees_per_unit as rupees,
        -- Weighted so that every cohort gives about as many, and a small one gives all.
        hash(contracts.position_key, run.as_of) / pow(2, 64) * cohorts.contracts as draw
    from {{ ref('rec_retraced_contracts') }} as contracts
    inner join {{ ref('stg_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
    cross join {{ ref('stg_run') }} as run
    where not contracts.is_unexercised
),

ranked as (
    select
        unnest(keys) as position_key,
        generate_subscripts(keys, 1) / len(keys) as turn
    from (
        select
            unnest([max_by(position_key, rupees, {{ largest }}), min_by(position_key, draw, {{ drawn }})]) as keys
        from contracts
    )
),

chosen as (
    select
        position_key,
        min(turn) as turn
    from ranked
    group by position_key
),

own as (
    select
        contracts.*,
        chosen.turn
    from {{ ref('rec_retraced_contracts') }} as contracts
    inner join chosen on contracts.position_key = chosen.position_key
),

listed as (
    select
        schedules.id,
        count(*) as listed_rows,
        count(schedules.interest) > 0 as states_interest,
        max(schedules.due_date) as last_row_on,
        max(schedules.due_date) filter (where schedules.due_date <= run.as_of) as last_paid_on
    from {{ ref('stg_schedules') }} as schedules
    semi join own on schedules.id = own.schedule_id
    cross join {{ ref('stg_run') }} as run
    group by schedules.id
),

terms as (
    select
        own.position_key,
        own.is_unexercised,
        own.cohort_id,
        own.schedule_id,
        own.balance,
        own.called_on,
        own.scale,
        own.turn,
        positions.as_of,
        positions.repayment,
        case when positions.flat_interest is null then coalesce(positions.rate, 0) / 100 else 0 end as rate,
        positions.flat_interest,
        positions.day_count,
        positions.frequency,
        positions.next_due_date,
        positions.due_day,
        positions.principal_from,
        positions.interest_from,
        positions.capitalised_until,
        positions.start_date,
        positions.original_amount,
        positions.accrued_interest,
        positions.repayment in ('emi', 'equal_principal') as is_amortising,
        case when is_amortising then positions.instalment end as stated_instalment,
        coalesce(
            positions.maturity_date, listed.last_row_on, case when stated_instalment is null then own.called_on end
        ) as matures_on,
        coalesce(greatest(matures_on, listed.last_row_on), cast(positions.as_of + interval 99 year as date)) as runs_to,
        own.schedule_id is not null and (listed.states_interest or coalesce(positions.rate, 0) = 0)
            as is_listed_as_due,
        case
            when positions.repayment != 'cumulative' and not is_listed_as_due
                then coalesce(positions.interest_frequency, positions.frequency)
        end as interest_period,
        nullif(positions.next_interest_date, positions.next_due_date) as interest_anchor,
        positions.repayment != 'emi' and positions.flat_interest is null
        and (positions.interest_frequency is not null or interest_anchor is not null) as is_interest_apart,
        case
            when interest_period is null and own.schedule_id is null and coalesce(own.called_on >= matures_on, true)
                then positions.maturity_amount
        end as maturity_amount,
        case when not positions.is_marked then positions.provision / nullif(positions.principal, 0) end
            as provision_ratio,
        case when positions.is_marked then positions.market_value / nullif(positions.principal, 0) - 1 end
            as revaluation_ratio,
        listed.last_paid_on,
        coalesce(listed.listed_rows, 0) as listed_rows
    from own
    inner join {{ ref('stg_positions') }} as positions on own.position_key = positions.position_key
    left join listed on own.schedule_id = listed.id
),

counted as (
    select
        *,
        listed_rows + 1 + (runs_to - least(as_of, interest_from)) / coalesce(least(
            {% for period in ['frequency', 'interest_period'] %}
                term_days({{ period }}) + 30 * term_months({{ period }}){{ ',' if not loop.last }}
            {% endfor %}
        ), 90) as instalments
    from terms
)

select
    row_number() over (order by position_key, is_unexercised) as contract,
    * exclude (turn, instalments)
from counted
qualify sum(instalments) over (order by turn, position_key) <= {{ most_instalments }}
