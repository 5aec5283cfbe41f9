models:
  - name: first_year_flows
    description: >-
      Payments by day for a year, and for how many days each rupee keeps its rate.
    data_tests:
      - grain:
          name: first_year_flows_grain
          arguments: {columns: [cohort_id, days]}
