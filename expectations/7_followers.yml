name: followers_follow_their_leaders
description: Adjustments, NPA provisions and statutory holdings are spread as the balances that they follow.
table: rec_followers
failure: Balances are not spread as those that they follow
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
show:
  statement: Statement
  basis: Basis
  gl_code: Account
  bucket: Bucket
  expected: Pro rata
  shown: Slotted
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: misplaced_paise}
  - expect_column_values_to_be_between: {column: misplaced_paise, min_value: 0, max_value: 0}
