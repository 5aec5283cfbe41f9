models:
  - name: sensitive_slots
    description: >-
      The rate-sensitive slots of the reported rupee IRS.
