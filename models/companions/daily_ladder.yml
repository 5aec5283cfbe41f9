models:
  - name: daily_ladder
    description: >-
      By day for the first year: the rupee SLS, and the flows as the LCR counts them (`is_contractual`).
