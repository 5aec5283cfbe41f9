name: disclosure_ties_to_the_ledger
description: Funding by counterparty and by maturity adds up to the ledger's.
gate: disclosure
table: rec_disclosure
failure: The disclosure does not tie to the ledger
remedy: If no other check failed, the fault is Almanac's. Report it with the log.
show: {item: Item, expected: Expected, shown: Shown, difference: Difference}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
