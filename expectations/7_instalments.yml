name: projection_equals_instalments
description: The largest contracts and a sample equal their instalments, and every contract keeps its own first and last dates.
table: rec_instalments
failure: Contracts are projected on other dates or amounts than their terms give
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
names_contracts: true
show:
  id: Contract
  item: Item
  expected: By its terms
  shown: Projected
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: faults}
  - expect_column_values_to_be_between: {column: faults, min_value: 0, max_value: 0}
