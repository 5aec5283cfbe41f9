models:
  - name: slot_companion_amounts
    description: >-
      Those slots on the rows and in the buckets of the dynamic statement and the LCR.
