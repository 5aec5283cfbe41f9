models:
  - name: stg_swapped_legs
    description: >-
      One row per foreign leg that names no statement, and may cover a contract that is in the rupee statement.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_swapped_legs_grain
          arguments: {columns: [position_key]}
    columns:
      - name: position_key
        data_type: bigint
        description: The leg, as in stg_positions.
      - name: id
        data_type: varchar
        description: The lender's own number for the leg.
      - name: amount
        data_type: double
        description: The lender's share of it, in rupees at the closing rate.
      - name: is_in_rupees
        data_type: boolean
        description: >-
          It matures with such a contract and joins it in the rupee statement, or the rupee leg would count the contract
          twice. The others draw a warning.
