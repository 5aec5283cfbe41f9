models:
  - name: liquidity_slots
    description: >-
      The reported SLS's slots in rupees, each with the day that it is taken to fall on.
