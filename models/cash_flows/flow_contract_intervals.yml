models:
  - name: flow_contract_intervals
    description: >-
      What each contract pays between any two of its cohort's edges. It is a view, which `explain` and `diff` read for
      the intervals that they need.
