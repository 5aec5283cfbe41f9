models:
- name: stg_assumed_rates
  description: Rates for balances that have no contract to give one.
