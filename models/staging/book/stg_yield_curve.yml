models:
- name: stg_yield_curve
  description: Zero-coupon rates by tenor.
