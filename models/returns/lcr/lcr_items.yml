models:
  - name: lcr_items
    description: >-
      The stock, and the next 30 days' flows other than the stock's own, before and after weighting.
