models:
  - name: flow_cohort_balances
    description: >-
      What each cohort has left to pay after each edge.
    data_tests:
      - grain:
          name: flow_cohort_balances_grain
          arguments: {columns: [cohort_id, is_unexercised, edge]}
      - holds:
          name: nothing_is_left_at_the_end
          arguments:
            condition: edge < never() or (principal = 0 and interest = 0)
