models:
- name: stg_seasonality
  description: Each planned line's weight in each month.
