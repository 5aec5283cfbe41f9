select
    settings.*,
    regimes.* exclude (regime, valid_from, valid_to)
from {{ source('extracts', 'settings') }} as settings
inner join {{ source('rulebook', 'regimes') }} as regimes on settings.regime = regimes.regime
where {{ in_force('regimes', 'settings.as_of') }}
