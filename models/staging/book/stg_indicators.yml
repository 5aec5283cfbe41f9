models:
- name: stg_indicators
  description: What the market says of the lender.
