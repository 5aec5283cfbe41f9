models:
  - name: line_amounts
    description: >-
      Each item and sum of each form by bucket, with both sides positive.
    data_tests:
      - grain:
          name: line_amounts_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}
