models:
- name: stg_contingency
  description: The sources of the contingency funding plan.
