name: buckets_equal_principal
description: Each schedule's principal after the reporting date equals its contract's balance to the paisa.
table: rec_schedules
failure: Schedules do not add up to their contracts
remedy: The rows after the reporting date must add up to the principal that is not overdue.
show: {id: Contract, balance: Not overdue, in_buckets: In the buckets, difference: Difference}
names_contracts: true
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
