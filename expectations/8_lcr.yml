name: lcr_ties_to_the_sls
description: The 30 days' flows are the SLS's, and the stock is the ledger's.
gate: lcr
table: rec_lcr
failure: The LCR does not tie to the SLS and the ledger
remedy: If no other check failed, the fault is Almanac's. Report it with the log.
show: {item: Item, expected: Expected, shown: Shown, difference: Difference}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
