models:
- name: stg_form_lines
  description: Each form's rows in RBI's order and words, and the sum that each adds to.
