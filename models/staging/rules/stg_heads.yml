models:
- name: stg_heads
  description: What a balance can be, under any regime, with its family, side and traits.
