models:
- name: stg_plan_lines
  description: The row that each planned activity goes to, and where a net amount of the other sign goes.
