name: dynamic_ties_to_the_sls
description: Without its plan, the dynamic statement's cumulative gap is the SLS's.
gate: dynamic
table: rec_dynamic
failure: The dynamic statement does not tie to the SLS
remedy: If no other check failed, the fault is Almanac's. Report it with the log.
show: {item: Item, expected: Expected, shown: Shown, difference: Difference}
expectations:
  - expect_table_row_count_to_equal: {value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
