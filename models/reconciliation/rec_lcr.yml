models:
  - name: rec_lcr
    description: >-
      The LCR's flows against the SLS, and its stock against the ledger.
