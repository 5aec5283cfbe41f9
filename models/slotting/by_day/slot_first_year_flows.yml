models:
  - name: slot_first_year_flows
    description: >-
      Contractual payments by day for a year, and for how many days each rupee is expected to keep its rate.
    data_tests:
      - grain:
          name: slot_first_year_flows_grain
          arguments: {columns: [cohort_id, is_unexercised, days]}
