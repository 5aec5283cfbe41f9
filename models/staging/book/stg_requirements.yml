models:
- name: stg_requirements
  description: The CRR, SLR and section 45-IB holdings required.
