models:
  - name: flow_scheduled_payments
    description: >-
      The future payments of every contract that has no closed form: as its schedule lists them, or as expanded from
      its terms.
