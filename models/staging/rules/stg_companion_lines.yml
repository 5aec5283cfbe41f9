models:
  - name: stg_companion_lines
    description: >-
      The rows of the regime's other forms, each with the items that add up to it.
    data_tests:
      - grain:
          name: stg_companion_lines_grain
          arguments: {columns: [statement, line]}
