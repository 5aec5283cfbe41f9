models:
  - name: flow_scheduled_contracts
    description: >-
      One row per projection that is scheduled or expanded, with its future rows added up.
    data_tests:
      - grain:
          name: flow_scheduled_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
