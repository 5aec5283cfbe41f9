models:
- name: stg_metric_definitions
  description: Each figure of the committee's pack, its unit, and what it needs.
