models:
- name: stg_trial_balance
  description: The ledger's balances, debits positive.
