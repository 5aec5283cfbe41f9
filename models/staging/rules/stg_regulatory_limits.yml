models:
- name: stg_regulatory_limits
  description: RBI's limits on a negative gap.
