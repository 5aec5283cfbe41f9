select
    settings.*,
    regimes.lender,
    regimes.source,
    regimes.has_currency_statements,
    regimes.marked_to_market
from {{ source('extracts', 'settings') }} as settings
inner join {{ ref('regimes') }} as regimes on settings.regime = regimes.regime
