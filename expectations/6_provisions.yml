name: ledger_covers_provisions
description: The provisions and accrued interest that are slotted by contract are in the ledger.
table: rec_provisions
failure: Contracts carry more provision or accrued interest than the ledger holds
remedy: Map the accounts that hold these amounts to this head, or correct the contracts.
show: {head: Head, gl_code: Accounts, ledger: Ledger, by_contract: Contracts, excess: Excess}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: excess_paise}
  - expect_column_values_to_be_between: {column: excess_paise, min_value: 0, max_value: {$PARAMETER: tolerance_paise}}
