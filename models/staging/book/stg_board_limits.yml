models:
- name: stg_board_limits
  description: The board's limits, one row per bucket.
