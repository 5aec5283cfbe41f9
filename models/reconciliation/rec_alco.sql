with items (item, expected, shown) as (
    select
        'The SLS''s ' || ladders.bucket || ' ' || sides.side || ', against the scenario with no shock',
        sides.expected,
        sides.shown
    from {{ ref('ladder_totals') }} as ladders
    left join
        {{ ref('alco_stressed_ladders') }} as stressed
        on ladders.bucket = stressed.bucket and stressed.basis = 'No shock'
    cross join
        lateral (
            values ('outflows', ladders.total_outflows, stressed.total_outflows),
            ('inflows', ladders.total_inflows, stressed.total_inflows)
        ) as sides (side, expected, shown)
    where ladders.statement = 'sls' and ladders.basis = 'reported' and ladders.currency = 'INR'
    union all
    select
        'The LCR''s ' || replace(cells.line, 'total_', '') || ', against the scenario with no shock',
        cells.amount,
        (
            select coalesce(sum(flows.amount * side_sign(flows.side)), 0) from {{ ref('alco_stressed_flows') }} as flows
            where flows.scenario = 'No shock' and flows.is_in_the_lcr and 'total_' || flows.side || 's' = cells.line
        )
    from {{ ref('lcr_cells') }} as cells
    where cells.bucket = 'unweighted' and cells.line in ('total_outflows', 'total_inflows')
    union all
    select
        'The principal that the IRS slots by date, against the contracts that were valued',
        coalesce(sum(amounts.amount), 0),
        (select coalesce(sum(valued.balance), 0) from {{ ref('alco_contract_values') }} as valued)
    from {{ ref('flow_cohort_amounts') }} as amounts
    where
        amounts.flow = 'principal' and amounts.part = 'dated'
        and amounts.cohort_id in (
            select slots.cohort_id from {{ ref('slot_sensitive') }} as slots
            where slots.is_by_contract
        )
)

select
    item,
    money(expected) as expected,
    money(shown) as shown,
    money(shown - expected) as difference
from items
