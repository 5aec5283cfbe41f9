models:
  - name: alco_stressed_limits
    description: >-
      Every limit under each scenario.
