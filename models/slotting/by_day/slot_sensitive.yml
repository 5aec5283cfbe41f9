models:
  - name: slot_sensitive
    description: >-
      The rate-sensitive slots of the reported rupee IRS.
