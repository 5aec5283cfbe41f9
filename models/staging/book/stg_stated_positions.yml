models:
  - name: stg_stated_positions
    description: >-
      One row per contract in the files, before any rule has touched it. Unlike stg_positions, it keeps a contract whose
      account has no head.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The row's file and its place there, as in stg_positions.
      - name: id
        data_type: varchar
        description: The lender's own number for the contract.
      - name: gl_code
        data_type: varchar
        description: The ledger account. Null off the balance sheet.
      - name: repayment
        data_type: varchar
        description: How principal comes back, such as schedule. Null where the file leaves it blank.
