models:
  - name: daily_ladder
    description: >-
      The rupee SLS by day for the first year.
