models:
  - name: rec_trial_balance
    description: >-
      One row: the trial balance's debits against its credits.
