name: accounts_are_mapped
description: Every account with a balance or a contract has a head in the chart.
table: rec_mapping
failure: Accounts are missing from the chart
remedy: Give each a head in chart.csv.
show: {gl_code: Account, name: Name, balance: "Balance, debit positive"}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: head}
