select pieces.piece_id
from {{ ref('slot_pieces') }} as pieces
inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
cross join {{ ref('stg_lcr_rules') }} as rules
where
    case
        -- Unamortised fees and discounts move no money, and nobody owes what has not yet devolved.
        when cohorts.origin = 'adjustment' or pieces.flow = 'recovery' then true
        when cohorts.side = 'outflow' or pieces.part = 'negative' then false
        when pieces.part = 'overdue' then cohorts.family != 'off_balance_sheet'
        when pieces.part = 'undated' then not has_word(rules.demand_inflow_heads, cohorts.head)
        -- A date on a share is that of a planned sale.
        when cohorts.head in ('listed_equity', 'unlisted_equity', 'subsidiary') then true
        -- Nobody makes good a fund's loss.
        when cohorts.head in ('open_fund', 'venture_fund') and pieces.amount < 0 then false
        -- A bond repays its face value, whatever its price.
        else pieces.flow = 'revaluation'
    end
