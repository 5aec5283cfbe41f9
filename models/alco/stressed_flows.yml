models:
  - name: stressed_flows
    description: >-
      The daily ladder under each scenario.
