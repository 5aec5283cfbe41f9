{% macro slotting_functions() %}
{# Exact in decimals: a closing rate or a co-lending share applied to an amount. #}
create or replace macro scaled(amount, factor) as
case when factor = 1 then amount else money(cast(amount as decimal(24, 2)) * cast(factor as decimal(18, 12))) end;

create or replace macro share_of(amount, share) as
case when share = 1 then money(amount) else money(cast(amount as double) * share) end;

{# Slices between running shares add up to the whole amount, to the paisa. #}
create or replace macro slice(amount, share_from, share_to) as
money(share_of(amount, share_to) - share_of(amount, share_from));

create or replace macro percent(part, whole) as cast(100 * part / nullif(whole, 0) as decimal(38, 2));

{# Indian grouping: a padding digit makes the last three digits two pairs, like the rest. #}
create or replace macro rupees(amount) as
'Rs ' || trim(reverse(regexp_replace(
    regexp_replace(reverse(cast(cast(amount * 10 as bigint) as varchar)), '(\d\d)', '\1,', 'g'), '^\d(\d),', '\1'
)), ',');

create or replace macro words(text) as string_split(text, ' ');

create or replace macro has_word(text, word) as coalesce(list_contains(words(text), word), false);

{# A rulebook row fits what has any of its heads and all of its tags. A blank fits everything. #}
create or replace macro fits(rule_heads, rule_tags, tags) as
(rule_heads is null or list_has_any(words(tags), words(rule_heads)))
and (rule_tags is null or list_has_all(words(tags), words(rule_tags)));

{# What has no date is non-sensitive, and that bucket has no dates either. #}
create or replace macro is_in_bucket(day, starts_on, ends_on) as
coalesce(day between starts_on and ends_on, day is null and ends_on is null);

{# A counterparty's type, such as Bank, Co-operative banks or Inter-bank, but not Non-bank or Bank staff. #}
create or replace macro is_bank(kind) as
regexp_matches(lower(trim(kind)), '(^|[ _-])banks?$|^inter.?bank') and not regexp_matches(lower(kind), 'non.?bank');

{# A counterparty's type in the portal's terms, whatever its case, spaces, hyphens or plural. Null if none is given. #}
create or replace macro lender_type(kind) as case
    when regexp_matches(lower(kind), '^ *reserve.?bank') then 'rbi'
    when is_bank(kind) then 'bank'
    when kind is not null then coalesce(
        map {
            'bank': 'bank', 'mutualfund': 'mutual_fund', 'nbfc': 'nbfc', 'insurer': 'insurer',
            'pensionfund': 'pension_fund', 'retail': 'retail', 'government': 'government', 'rbi': 'rbi', 'psu': 'psu',
            'relatedparty': 'related_party', 'corporate': 'corporate'
        }[regexp_replace(replace(regexp_replace(lower(kind), '[^a-z0-9]', '', 'g'), 'parties', 'party'), 's$', '')],
        'other'
    )
end;

{# The first anniversary of `day` that is later than `edge`. #}
create or replace macro anniversary_after(day, edge) as
add_months(day, 12 * cast(year(edge) - year(day) + cast(strftime(day, '%m%d') <= strftime(edge, '%m%d') as integer) as integer));

{# Amounts are signed, inflows positive; a form prints each side positive. #}
create or replace macro side_sign(side) as case when side = 'inflow' then 1 else -1 end;

{# A standard shock at a tenor: its short part dies away, and its long part builds up. #}
create or replace macro shock_bp(parallel_bp, short_bp, long_bp, years) as
parallel_bp + short_bp * exp(-years / 4) + long_bp * (1 - exp(-years / 4));

{# A valuation lets contracts leave early in the middle of each 30 days. These are such days, up to but not `to_day`. #}
create or replace macro exit_days(from_day, to_day) as range((from_day + 44) // 30 * 30 - 15, to_day, 30);

create or replace macro surviving(yearly_survival, days) as pow(yearly_survival, (days + 14) // 30 * 30 / 365);

{# Of the days between these two, how many an average rupee of today's stays for. #}
create or replace macro days_stayed(yearly_survival, from_day, to_day) as
case
    when to_day <= from_day or yearly_survival = 0 then 0
    when coalesce(yearly_survival, 1) = 1 then to_day - from_day
    else (pow(yearly_survival, to_day / 365) - pow(yearly_survival, from_day / 365)) * 365 / ln(yearly_survival)
end;

{# The weight of a contract's projection to its option, or past it. #}
create or replace macro variant_share(is_unexercised, exercised) as
case when is_unexercised then 1 - coalesce(exercised, 1) else coalesce(exercised, 1) end;
{% endmacro %}
