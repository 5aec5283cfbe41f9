models:
  - name: flow_expanded_accruals
    description: >-
      The interest that an expanded contract has earned and not paid, which grows evenly within each period. Those who
      leave early settle it, and a floating contract is valued with it at its reset.
