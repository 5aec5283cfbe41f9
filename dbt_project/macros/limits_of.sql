{# Every limit against every ladder of `ladders`. Board limits are on the rupee ladder. #}
{% macro limits_of(ladders, rules, balance_sheet, footnotes) -%}
with measured as (
    select
        ladders.basis,
        ladders.currency,
        ladders.bucket_ordinal,
        rules.*,
        case when rules.is_cumulative then 'cumulative_' else '' end || 'gap_to_' || rules.against as measure,
        case when rules.is_cumulative then ladders.cumulative_mismatch else ladders.net_gap end as gap,
        case rules.against
            when 'assets' then sheet.assets
            when 'earning_assets' then sheet.earning_assets
            when 'equity' then sheet.equity
            else case when rules.is_cumulative then ladders.cumulative_outflows else ladders.total_outflows end
        end as base,
        case when rules.is_two_sided then abs(gap) else -gap end as exposure
    from {{ ladders }} as ladders
    inner join {{ rules }} as rules on ladders.statement = rules.statement and ladders.bucket = rules.bucket
    cross join {{ balance_sheet }} as sheet
    where rules.source = 'regulation' or ladders.currency = 'INR'
)

-- Compared in decimals, so that exactly at the limit is no breach.
select
    measured.* exclude (exposure),
    percent(measured.gap, measured.base) as value_pct,
    money(greatest(measured.base, 0) * measured.limit_pct * 0.01 - measured.exposure) as headroom,
    measured.exposure * 100 > greatest(measured.base, 0) * measured.limit_pct as is_breached,
    not is_breached and coalesce(measured.exposure * 100 > greatest(measured.base, 0) * measured.warning_pct, false)
        as is_warning,
    footnotes.text as footnote
from measured
left join {{ footnotes }} as footnotes
    on
        measured.statement = footnotes.statement and measured.currency = coalesce(footnotes.currency, 'INR')
        and measured.bucket = coalesce(footnotes.bucket, measured.bucket)
qualify row_number() over (
    partition by measured.basis, measured.currency, measured.source, measured.statement, measured.bucket, measured.measure
    order by footnotes.bucket nulls last
) = 1
{%- endmacro %}
