{{ limits_of(ref('stressed_ladders'), ref('limit_rules'), ref('balance_sheet'), source('extracts', 'footnotes')) }}
