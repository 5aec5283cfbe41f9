{# Everything about a position that a rule or an estimate can depend on. #}
{% macro cohort_keys() -%}
gl_code, head, named_lines, product, currency, rupees_per_unit, timing, asset_class, months_overdue,
is_floating, is_reset_unknown, reprices_by, sold_on, has_option, is_listed, is_current, is_marked,
is_over_7_years_old, statutory, instrument, size_ceiling, hqla_haircut, liquidity, is_secured, is_foreign,
netting_set, is_coupon_leg, pledged_share, is_past_lock_in, lender_type, pays
{%- endmacro %}
