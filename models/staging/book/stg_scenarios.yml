models:
- name: stg_scenarios
  description: The committee's stress scenarios, after one with no shock.
