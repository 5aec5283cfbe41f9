{{ limits_of(ref('ladders'), ref('limit_rules'), ref('balance_sheet'), source('extracts', 'footnotes')) }}
