models:
  - name: rec_instalments
    description: >-
      Each contract whose projection differs from its instalments or its own dates, and one row for the others.
