models:
- name: stg_latitudes
  description: Where an annex leaves the bucket to the lender's estimate, and within which buckets.
