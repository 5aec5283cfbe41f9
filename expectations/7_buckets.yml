name: buckets_tie_by_a_second_route
description: Each cohort's amount in each row, bucket and currency is what a second route from staging gives.
table: rec_buckets
failure: Amounts are in the wrong bucket, row or currency
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
show:
  statement: Statement
  basis: Basis
  currency: Currency
  line: Row
  bucket: Bucket
  expected: Second route
  shown: Slotted
  misplaced: Misplaced
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: misplaced_paise}
  - expect_column_values_to_be_between: {column: misplaced_paise, min_value: 0, max_value: 0}
