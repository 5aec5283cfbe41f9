with contracts as not materialized (
    select * from {{ ref('rec_retraced_sample') }}
),

compounded as (
    select
        periods.contract,
        product(1 + contracts.rate * periods.years) as growth,
        1 + any_value(contracts.rate * periods.years) filter (where periods.is_first) as first_growth
    from {{ ref('rec_retraced_periods') }} as periods
    inner join contracts on periods.contract = contracts.contract
    where periods.role = 'compounding'
    group by periods.contract
),

-- What is owed when repayment begins.
grown as (
    select
        contracts.*,
        cast(case
            when maturity_amount is not null then maturity_amount
            when repayment = 'cumulative' then (balance + earned) * coalesce(growth, 1)
            else coalesce((balance + earned / first_growth) * growth, balance)
        end as double) as owed
    from contracts
    left join compounded on contracts.contract = compounded.contract
),

-- `worth` is what a rupee paid on the date is worth when repayment begins.
discounted as (
    select
        periods.contract,
        periods.due_date,
        grown.owed,
        grown.stated_instalment,
        grown.flat_interest is not null as is_flat,
        periods.due_date = grown.runs_to as is_last,
        row_number() over in_order as paid,
        exp(-sum(case grown.repayment when 'emi' then ln(1 + grown.rate * periods.years) else 0 end) over in_order)
            as worth
    from {{ ref('rec_retraced_periods') }} as periods
    inner join grown on periods.contract = grown.contract
    where periods.role = 'principal' and (is_last or coalesce(periods.due_date >= grown.principal_from, true))
    window in_order as (partition by periods.contract order by periods.due_date rows unbounded preceding)
),

annuities as (
    select
        contract,
        count(*) as payments,
        coalesce(any_value(stated_instalment), any_value(owed) / sum(worth)) as instalment
    from discounted
    group by contract
),

balances as (
    select
        discounted.contract,
        due_date,
        owed,
        worth,
        owed - instalment * sum(worth) over (partition by discounted.contract order by paid rows unbounded preceding)
            as worth_left,
        -- At a flat rate, a tenth of an instalment goes with the one before, unless it falls on the maturity.
        is_flat and owed - 0.005 <= stated_instalment * (payments - 1)
        and paid >= ceil(owed / stated_instalment - 0.1) as takes_remainder,
        case when is_last or takes_remainder or worth_left <= 0.005 * worth then 0 else worth_left / worth end
            as owed_after
    from discounted
    inner join annuities on discounted.contract = annuities.contract
),

repayments as (
    select
        contract,
        due_date,
        lag(owed_after, 1, owed) over (partition by contract order by due_date) - owed_after as repaid,
        1 / greatest(worth, 1e-30) as growth
    from balances
    qualify repaid != 0
    union all by name
    select
        contract,
        matures_on as due_date,
        owed as repaid
    from grown
    where not is_amortising and schedule_id is null and owed != 0
    union all by name
    -- A row without principal is still a date for interest, until the last is repaid.
    select
        contracts.contract,
        schedules.due_date,
        cast(coalesce(sum(schedules.principal), 0) * any_value(contracts.scale) as double) as repaid
    from contracts
    inner join {{ ref('stg_schedules') }} as schedules on contracts.schedule_id = schedules.id
    where not contracts.is_listed_as_due
    group by contracts.contract, schedules.due_date
    qualify due_date <= max(case when repaid != 0 then due_date end) over (partition by contracts.contract)
)

select
    repayments.contract,
    least(repayments.due_date, grown.called_on) as due_date,
    repayments.repaid,
    -- What was added to the balance stays interest, and is paid with it.
    repayments.repaid * case when grown.schedule_id is null then grown.balance / grown.owed else 1 end as principal,
    coalesce(repayments.growth, 1) as growth
from repayments
inner join grown on repayments.contract = grown.contract
