models:
  - name: rec_retraced_rules
    description: >-
      The method, row and estimate for each part of a cohort, looked up in the rulebook a second time.
