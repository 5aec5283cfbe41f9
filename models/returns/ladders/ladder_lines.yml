models:
  - name: ladder_lines
    description: >-
      Each item and sum of each form by bucket, with both sides positive.
    data_tests:
      - grain:
          name: ladder_lines_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}
