models:
  - name: rec_retraced_balances
    description: >-
      The least and the most that a cohort can have left after each edge. The two meet where every contract was expanded.
