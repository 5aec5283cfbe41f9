models:
  - name: scheduled_contracts
    description: >-
      One row per projection by schedule, with its future rows added up.
    data_tests:
      - grain:
          name: scheduled_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
