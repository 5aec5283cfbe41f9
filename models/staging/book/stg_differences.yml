models:
- name: stg_differences
  description: Differences between an account and its contracts that the lender has declared.
