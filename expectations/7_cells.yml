name: cells_equal_their_slots
description: Each cell adds its slots or the cells under it, and RBI's limits are judged on those cells.
table: rec_cells
failure: The form's cells do not follow from its slots
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
show:
  statement: Statement
  basis: Basis
  currency: Currency
  line: Row
  bucket: Bucket
  expected: Expected
  shown: Shown
  difference: Difference
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
