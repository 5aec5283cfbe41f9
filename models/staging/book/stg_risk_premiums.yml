models:
- name: stg_risk_premiums
  description: Each product's premium over the benchmark lending rate.
