models:
- name: stg_curve_history
  description: Past yield curves.
