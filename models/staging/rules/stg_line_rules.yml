models:
- name: stg_line_rules
  description: Which row of a form an amount goes in. The first row that fits, by priority, decides.
