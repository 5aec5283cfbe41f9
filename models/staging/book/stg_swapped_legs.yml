models:
  - name: stg_swapped_legs
    description: >-
      Foreign legs that name no statement, and may cover a contract that is in the rupee statement. One that matures
      with it `is_in_rupees` too, or the rupee leg would count the contract a second time. The others draw a warning.
    data_tests:
      - grain:
          name: stg_swapped_legs_grain
          arguments: {columns: [position_key]}
