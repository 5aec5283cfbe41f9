models:
  - name: rec_disclosure
    description: >-
      Funding by counterparty and by maturity against the ledger.
