models:
- name: stg_lcr_rules
  description: The horizon, weights, caps and minimum of the liquidity coverage ratio.
