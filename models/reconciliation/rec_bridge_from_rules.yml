models:
  - name: rec_bridge_from_rules
    description: >-
      The bridge's items that a statement's rules add, leave out or move to the other side.
    data_tests:
      - grain:
          name: rec_bridge_from_rules_grain
          arguments: {columns: [statement, currency, side, item, description]}
