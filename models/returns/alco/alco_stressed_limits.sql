{{ limits_of(ref('alco_stressed_ladders'), ref('ladder_limit_rules'), ref('stg_balance_sheet'), ref('stg_footnotes')) }}
