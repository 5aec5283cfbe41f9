models:
  - name: stg_forms
    description: >-
      The form that each statement takes in each currency of the book.
    data_tests:
      - grain:
          name: stg_forms_grain
          arguments: {columns: [statement, currency]}
