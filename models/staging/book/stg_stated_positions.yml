models:
- name: stg_stated_positions
  description: One row per contract, from every positions file.
