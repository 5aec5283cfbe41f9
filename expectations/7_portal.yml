name: portal_rows_equal_the_form
description: In every bucket, the portal's rows add up to the line of the form that they split.
table: rec_portal
failure: The portal's rows do not add up to the form's lines
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
show:
  statement: Statement
  line: Row
  code: Code
  bucket: Bucket
  expected: Expected
  shown: Shown
  difference: Difference
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
