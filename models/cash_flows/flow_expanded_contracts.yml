models:
  - name: flow_expanded_contracts
    description: >-
      One row per projection that has no closed form and no interest listed: a capitalising moratorium, interest on a
      cycle of its own, or a schedule of principal alone. Its interest dates are numbered from the first to be paid.
    data_tests:
      - grain:
          name: flow_expanded_contracts_grain
          arguments: {columns: [position_key, is_unexercised]}
