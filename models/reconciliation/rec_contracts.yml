models:
  - name: rec_contracts
    description: >-
      Each contract whose principal over the buckets is not its balance, and one row for all dated contracts together.
