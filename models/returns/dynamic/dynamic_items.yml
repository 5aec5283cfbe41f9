models:
  - name: dynamic_items
    description: >-
      Contractual flows and the plan, netted on the rows of the dynamic statement.
