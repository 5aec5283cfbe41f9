models:
  - name: ladder_limit_rules
    description: >-
      RBI's limits for the regime, and the board's.
    data_tests:
      - grain:
          name: ladder_limit_rules_grain
          arguments: {columns: [source, statement, bucket, is_cumulative, against]}
