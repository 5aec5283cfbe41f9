models:
- name: stg_metric_limits
  description: The board's limits on ratios.
