models:
  - name: disclosure_funding
    description: >-
      Every deposit and borrowing with its lender, by group.
