models:
  - name: disclosure_items
    description: >-
      What makes up each figure of the public disclosure.
