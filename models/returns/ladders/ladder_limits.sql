{{ limits_of(ref('ladder_totals'), ref('ladder_limit_rules'), ref('stg_balance_sheet'), ref('stg_footnotes')) }}
