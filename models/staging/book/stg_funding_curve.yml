models:
- name: stg_funding_curve
  description: What new funds cost, by tenor.
