models:
  - name: rec_buckets
    description: >-
      Each row and bucket by both routes, with what any cohort has in the wrong place.
