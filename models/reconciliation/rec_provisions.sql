with cohorts as (
    select
        cohorts.*,
        concat_ws(' ', cohorts.tags, nullif(run.elections, ''), case when cohorts.is_foreign then 'foreign' end)
            as all_tags,
        case cohorts.family when 'investments' then 'investment_provision' else 'loan_provision' end as provision_head,
        case cohorts.side when 'inflow' then 'accrued_interest_receivable' else 'accrued_interest_payable' end
            as accrued_head,
        money(coalesce(cohorts.provision_overdue, 0)) as provision_on_arrears
    from {{ ref('stg_cohorts') }} as cohorts
    cross join {{ ref('stg_run') }} as run
),

carried as (
    select
        cohorts.currency,
        parts.head,
        words(concat_ws(' ', cohorts.all_tags, parts.flow, parts.part)) as tags,
        sum(scaled(money(parts.amount), cohorts.rupees_per_unit) * side_sign(cohorts.side)) as amount
    from cohorts
    cross join
        lateral (
            values
            (cohorts.accrued_head, 'accrued', 'dated', cohorts.accrued_dated),
            (cohorts.accrued_head, 'accrued', 'overdue', cohorts.accrued_overdue),
            (cohorts.provision_head, 'provision', cohorts.timing, cohorts.provision - cohorts.provision_on_arrears),
            (cohorts.provision_head, 'provision', 'overdue', cohorts.provision_on_arrears)
        ) as parts (head, flow, part, amount)
    where parts.amount != 0
    group by all
),

-- What a statement's first fitting rule leaves out draws nothing from the ledger.
slotted as (
    select
        forms.statement,
        carried.head,
        carried.amount
    from carried
    inner join {{ ref('stg_forms') }} as forms on carried.currency = forms.currency
    inner join {{ ref('stg_rules') }} as rules on forms.statement = rules.statement
    where {{ rule_fits('rules', 'carried.tags') }}
    group by forms.statement, carried.head, carried.currency, carried.tags, carried.amount
    having arg_min(rules.method, rules.priority) != 'omit'
),

drawn as (
    select
        head,
        abs(sum(amount)) as amount
    from slotted
    group by statement, head
),

ledger as (
    select
        heads.head,
        string_agg(accounts.gl_code, ' + ' order by accounts.gl_code) as gl_code,
        coalesce(sum(accounts.balance * side_sign(accounts.side)), 0) as amount
    from (
        values
        ('loan_provision'), ('investment_provision'), ('accrued_interest_receivable'), ('accrued_interest_payable')
    ) as heads (head)
    left join {{ ref('stg_accounts') }} as accounts on heads.head = accounts.head
    group by heads.head
)

select
    ledger.head,
    ledger.gl_code,
    money(ledger.amount) as ledger,
    money(coalesce(max(drawn.amount), 0)) as by_contract,
    money(case when by_contract > 0 then greatest(by_contract - ledger.amount, 0) else 0 end) as excess
from ledger
left join drawn on ledger.head = drawn.head
group by ledger.head, ledger.gl_code, ledger.amount
