select
    settings.*,
    regimes.* exclude (regime)
from {{ source('extracts', 'settings') }} as settings
inner join {{ ref('regimes') }} as regimes on settings.regime = regimes.regime
