models:
- name: stg_estimates
  description: The lender's assumptions and behavioural estimates, in order of precedence.
