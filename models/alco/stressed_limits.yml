models:
  - name: stressed_limits
    description: >-
      Every limit under each scenario.
