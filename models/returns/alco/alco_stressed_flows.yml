models:
  - name: alco_stressed_flows
    description: >-
      The daily ladder under each scenario.
