models:
  - name: rec_alco
    description: >-
      The scenario with no shock against the SLS, and the valued contracts against the IRS.
