models:
- name: stg_rate_shocks
  description: RBI's six shocks to the yield curve.
