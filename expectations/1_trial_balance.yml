name: trial_balance_balances
description: The trial balance holds something, and its debits equal its credits to the paisa.
table: rec_trial_balance
failure: The trial balance does not balance
remedy: Export the whole trial balance again, with every account, as of one moment.
show: {debits: Debits, credits: Credits, difference: Difference}
expectations:
  - expect_table_row_count_to_equal: {value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: debits_paise, min_value: 1}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
