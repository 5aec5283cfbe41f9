models:
- name: stg_footnotes
  description: How the lender will finance a gap that breaches a limit.
