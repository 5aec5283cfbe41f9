models:
  - name: flow_projections
    description: >-
      One row per dated position with something still to fall due, and a second without its option where the lender
      estimates how many options are exercised.
