models:
- name: stg_notices
  description: What the ingest step found legal but suspect.
