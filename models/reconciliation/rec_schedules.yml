models:
  - name: rec_schedules
    description: >-
      One row for each contract whose schedule does not add up to its balance, and one for all the others.
