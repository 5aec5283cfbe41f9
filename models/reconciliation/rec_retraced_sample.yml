models:
  - name: rec_retraced_sample
    description: >-
      The terms of the largest contracts and of a seeded sample from every cohort.
