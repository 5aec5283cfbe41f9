with pools as (
    select
        pool,
        bool_and(is_foreign) filter (where origin = 'contracts') as is_foreign,
        bool_or(is_marked and family = 'investments') as has_marked,
        bool_and(is_marked or ledger_amount = 0) filter (where origin = 'contracts') as is_all_marked,
        sum(scaled(money(principal + revaluation), rupees_per_unit) - ledger_amount) as gain,
        sum(principal) filter (where origin != 'contracts') as booked
    from {{ ref('stg_cohorts') }}
    where pool is not null and origin != 'ledger'
    group by pool
),

-- A gain that market values already hold comes off the account in which it is booked.
gains as (
    select
        cohorts.cohort_id,
        case
            when abs(pools.booked - pools.gain) <= run.tolerance then cohorts.principal
            when cohorts.origin = 'difference' then 0
            when pools.is_all_marked then cohorts.principal
            when
                row_number() over (
                    partition by cohorts.pool, cohorts.origin
                    order by cohorts.principal * sign(pools.gain) desc, cohorts.gl_code asc
                ) = 1
                then least(greatest(cohorts.principal, least(pools.gain, 0)), greatest(pools.gain, 0))
        end as amount
    from {{ ref('stg_cohorts') }} as cohorts
    inner join pools on cohorts.pool = pools.pool and pools.has_marked
    cross join {{ ref('stg_run') }} as run
    where cohorts.origin in ('adjustment', 'difference') and cohorts.family = 'investments'
),

cohorts as (
    select
        cohorts.* replace (
            cohorts.principal - coalesce(gains.amount, 0) as principal,
            cohorts.is_foreign or pools.is_foreign as is_foreign,
            case
                when cohorts.side = 'inflow' and cohorts.family != 'off_balance_sheet' then cohorts.statutory
            end as statutory
        )
    from {{ ref('stg_cohorts') }} as cohorts
    left join pools on cohorts.pool = pools.pool
    left join gains on cohorts.cohort_id = gains.cohort_id
),

run as (
    select
        *,
        (
            select bool_or(npas.asset_class != 'standard' and npas.principal > 0 and npas.currency = 'INR')
            from cohorts as npas
        ) as holds_npas
    from {{ ref('stg_run') }}
),

required as (
    select
        cohorts.statutory,
        sum((cohorts.principal + coalesce(cohorts.revaluation, 0)) * cohorts.rupees_per_unit) as held,
        sum(
            (cohorts.principal + coalesce(cohorts.revaluation, 0) - coalesce(cohorts.principal_minimum, 0))
            * coalesce(cohorts.pledged_share, 0) * cohorts.rupees_per_unit
        ) as pledged,
        -- A surplus is first in what is pledged, and then in the rest.
        greatest(held - min(given.amount), 0) as surplus,
        case when pledged > 0 then least(surplus / pledged, 1) else 0 end as spare_of_pledged,
        case
            when surplus > pledged and held > pledged then min(given.amount) / (held - pledged) else 1
        end as share_of_rest
    from cohorts
    left join {{ ref('stg_requirements') }} as given on cohorts.statutory = given.statutory
    where cohorts.asset_class = 'standard' and cohorts.statutory is not null
    group by cohorts.statutory
),

-- Future interest has no amount here: it is whatever the balances hold.
parts as (
    select
        cohorts.*,
        parts.*,
        side_sign(cohorts.side) * case when parts.flow in ('provision', 'recovery') then -1 else 1 end as direction
    from cohorts
    cross join
        lateral (
            values
            (
                'principal', cohorts.timing,
                cohorts.principal - coalesce(cohorts.principal_overdue, 0) - coalesce(cohorts.principal_minimum, 0)
            ),
            ('principal', 'overdue', cohorts.principal_overdue),
            ('principal', 'minimum', cohorts.principal_minimum),
            ('interest', 'dated', null),
            ('interest', 'overdue', cohorts.interest_overdue),
            ('accrued', 'dated', cohorts.accrued_dated),
            ('accrued', 'overdue', cohorts.accrued_overdue),
            ('provision', cohorts.timing, cohorts.provision - money(coalesce(cohorts.provision_overdue, 0))),
            ('provision', 'overdue', money(cohorts.provision_overdue)),
            ('revaluation', cohorts.timing, cohorts.revaluation - money(coalesce(cohorts.revaluation_overdue, 0))),
            ('revaluation', 'overdue', money(cohorts.revaluation_overdue))
        ) as parts (flow, part, amount)
    where parts.amount != 0 or (parts.flow = 'interest' and parts.part = 'dated' and cohorts.timing = 'dated')
),

with_recoveries as (
    select * from parts
    union all
    select parts.* replace ('recovery' as flow, -parts.direction as direction)
    from parts
    semi join {{ ref('stg_cohort_estimates') }} as estimates
        on parts.cohort_id = estimates.cohort_id and parts.part = estimates.part and estimates.recovery_pct is not null
    where parts.flow = 'principal'
),

portions as (
    select
        parts.* exclude (tags),
        portions.is_required,
        case
            when parts.asset_class != 'standard' or parts.flow in ('interest', 'accrued') then 0
            when parts.part in ('dated', 'undated') and required.statutory is not null
                then required.share_of_rest * (1 - required.spare_of_pledged * coalesce(parts.pledged_share, 0))
            else 0
        end as required_share,
        case when portions.is_required then required_share else 1 - required_share end as share,
        concat_ws(
            ' ', parts.tags, parts.flow, parts.part, nullif(run.elections, ''),
            case when portions.is_required then 'required' end,
            case when parts.is_foreign then 'foreign' end,
            'line:' || array_to_string(words(parts.named_lines), ' line:'),
            case when run.holds_npas then 'npas_held' end
        ) as tags,
        case when parts.part = 'overdue' then parts.months_overdue end as arrears_months
    from with_recoveries as parts
    cross join run
    cross join (values (true), (false)) as portions (is_required)
    left join required on parts.statutory = required.statutory
    where case when portions.is_required then required_share > 0 else required_share < 1 end
),

kinds as (
    select
        *,
        words(tags) || coalesce(
            list_transform(range(arrears_months + 1, 13), lambda months: format('overdue_under_{}m', months)), []
        ) as tag_list
    from (
        select distinct
            tags,
            arrears_months,
            currency,
            named_lines
        from portions
    ) as distinct_kinds
),

-- The first rule of the rulebook that fits gives the method, and the first line rule gives the row.
fitted as (
    select
        kinds.*,
        forms.statement,
        forms.form,
        (
            select arg_min(rules, rules.priority) from {{ ref('stg_rules') }} as rules
            where
                rules.statement = forms.statement
                and coalesce(list_has_any(kinds.tag_list, words(rules.heads)), true)
                and coalesce(list_has_all(kinds.tag_list, words(rules.tags)), true)
        ) as rule,
        (
            select arg_min(rules, rules.priority) from {{ ref('stg_line_rules') }} as rules
            where
                rules.form = forms.form
                and coalesce(list_has_any(kinds.tag_list, words(rules.heads)), true)
                and coalesce(list_has_all(kinds.tag_list, words(rules.tags)), true)
        ) as line_rule
    from kinds
    inner join {{ ref('stg_forms') }} as forms on kinds.currency = forms.currency
),

item_lines as (
    select
        form,
        side,
        list(line) as lines
    from {{ ref('stg_form_lines') }}
    where role = 'item'
    group by all
),

treated as (
    select
        portions.*,
        fitted.statement,
        fitted.rule.method,
        fitted.rule.terms,
        fitted.rule.reprices,
        case
            when
                not coalesce(
                    list_has_any(words(fitted.line_rule.tags), ['interest', 'accrued', 'provision', 'recovery']), false
                )
                then list_filter(words(fitted.named_lines), lambda named: list_contains(item_lines.lines, named))[1]
        end as named_line,
        coalesce(named_line, fitted.line_rule.line) as line,
        case
            when portions.flow = 'accrued' and portions.side = 'inflow' then 'accrued_interest_receivable'
            when portions.flow = 'accrued' then 'accrued_interest_payable'
            when portions.flow = 'provision' and portions.family = 'investments' then 'investment_provision'
            when portions.flow = 'provision' then 'loan_provision'
        end as held_in
    from fitted
    inner join item_lines on fitted.form = item_lines.form and list_contains(item_lines.lines, fitted.line_rule.line)
    inner join portions
        on
            fitted.tags = portions.tags and fitted.currency = portions.currency
            and fitted.arrears_months is not distinct from portions.arrears_months
            and fitted.named_lines is not distinct from portions.named_lines
    where fitted.rule.method != 'omit'
),

held as (
    select
        statement,
        held_in,
        sum(amount * share * direction * rupees_per_unit) as amount,
        sum(0.02 * rupees_per_unit) as rounding
    from treated
    where held_in is not null
    group by all
),

-- What contracts carry of a ledger head comes off its largest account.
drawn as (
    select
        accounts.statement,
        first(
            (accounts.cohort_id, accounts.is_required)
            order by abs(money(accounts.amount * accounts.share)) desc, accounts.cohort_id asc, accounts.is_required asc
        ) as account,
        any_value(held.amount) as amount,
        any_value(held.rounding) as rounding
    from treated as accounts
    inner join held on accounts.statement = held.statement and accounts.head = held.held_in
    where accounts.flow = 'principal' and accounts.part = 'undated' and accounts.currency = 'INR'
    group by accounts.statement, accounts.head
),

bases as (
    select 'reported' as basis
    union distinct
    select 'contractual' as basis from {{ ref('stg_cohort_estimates') }}
    where part = 'dated'
),

-- An estimate serves its own statement first. The IRS borrows the SLS's for what reprices when it is paid.
estimated as (
    select
        treated.*,
        bases.basis,
        drawn.amount as drawn,
        drawn.rounding,
        case
            when treated.method in ('statutory', 'sale') or (bases.basis = 'contractual' and treated.part = 'dated')
                then null
            when own.terms is not null and takes_profile then own.estimate_id
            when own.terms is null and own.estimate_id is not null and treated.method = 'due' then own.estimate_id
            when not borrows then null
            when borrowed.terms is not null and takes_profile then borrowed.estimate_id
            when borrowed.terms is null and treated.method = 'due' then borrowed.estimate_id
        end as estimate_id
    from (
        select
            *,
            flow not in ('interest', 'accrued') or part = 'overdue' as takes_profile,
            coalesce(statement = 'irs' and case part
                when 'overdue' then terms != 'non_sensitive' when 'undated' then reprices or method = 'core'
            end, false) as borrows
        from treated
    ) as treated
    cross join bases
    left join drawn
        on
            treated.statement = drawn.statement and (treated.cohort_id, treated.is_required) = drawn.account
            and treated.flow = 'principal' and treated.part = 'undated'
    left join {{ ref('stg_cohort_estimates') }} as own
        on treated.cohort_id = own.cohort_id and treated.part = own.part and treated.statement = own.statement
    left join {{ ref('stg_cohort_estimates') }} as borrowed
        on treated.cohort_id = borrowed.cohort_id and treated.part = borrowed.part and borrowed.statement = 'sls'
)

select
    estimated.statement,
    estimated.basis,
    estimated.cohort_id,
    estimated.flow,
    estimated.part,
    estimated.is_required,
    estimated.currency,
    estimated.line,
    case when estimated.flow = 'accrued' then estimated.held_in else estimated.head end as head,
    estimated.share * estimated.direction as share,
    estimated.amount * estimated.share * estimated.direction - coalesce(estimated.drawn, 0) as amount,
    coalesce(estimated.rounding, 0) as rounding,
    case
        when estimates.terms is null then estimated.method
        when estimated.method = 'core' and estimates.statement = 'sls' then 'core_of_profile'
        else 'profile'
    end as method,
    estimated.terms,
    estimated.estimate_id,
    estimated.sold_on,
    case when estimated.reprices and estimated.flow != 'interest' then estimated.reprices_by end as reprices_by
from estimated
left join {{ ref('stg_estimates') }} as estimates on estimated.estimate_id = estimates.estimate_id
