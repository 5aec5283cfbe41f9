name: alco_ties_to_the_returns
description: With no shock the ladder is the SLS's, and every contract that reprices is valued.
gate: alco
table: rec_alco
failure: The committee's pack does not tie to the returns
remedy: If no other check failed, the fault is Almanac's. Report it with the log.
show: {item: Item, expected: Expected, shown: Shown, difference: Difference}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
