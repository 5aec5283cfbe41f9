name: dated_heads_have_contracts
description: An account that cannot be slotted without dates, such as term loans or bonds, has contracts.
table: rec_accounts
failure: Accounts need contracts and have none
remedy: Add their contracts to a positions file, or put the account in a pool with the one that has them.
show: {gl_code: Account, name: Name, head: Head, ledger: Ledger}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: contracts_needed}
  - expect_column_pair_values_a_to_be_greater_than_b: {column_A: contracts, column_B: contracts_needed, or_equal: true}
