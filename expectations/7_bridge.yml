name: bridge_reaches_the_form
description: The named items of the bridge lead from the balance sheet to each form's totals, to the paisa.
table: rec_bridge
failure: The bridge from the balance sheet does not reach the form's totals
remedy: The fault is Almanac's. Report it with the log.
checks_models: true
show:
  statement: Statement
  currency: Currency
  side: Side
  bridge_total: Bridge
  form_total: Form
  difference: Difference
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between: {column: difference_paise, min_value: 0, max_value: 0}
