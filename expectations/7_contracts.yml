name: projection_repays_principal
description: Each contract's projected principal equals its balance to the paisa.
table: rec_contracts
failure: Contracts are projected to repay more or less than their balances
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
names_contracts: true
show: {id: Contract, balance: Not overdue, in_buckets: In the buckets, difference: Difference}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
