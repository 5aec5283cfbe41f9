name: accounts_equal_contracts
description: Each account, or pool of accounts, equals its own contracts within the tolerance.
table: rec_accounts
failure: Accounts differ from their contracts
remedy: >-
  Look for contracts that are missing, repeated or under another gl_code,
  and check that the dump and the trial balance are of the same moment.
  Provisions that the contracts carry need an account with the head loan_provision, not npa_provision.
show: {gl_code: Account, name: Name, ledger: Ledger, contracts_amount: Contracts, difference: Difference}
expectations:
  - expect_table_row_count_to_be_between: {min_value: 1}
  - expect_column_values_to_not_be_null: {column: difference_paise}
  - expect_column_values_to_be_between:
      column: difference_paise
      min_value: {$PARAMETER: minus_tolerance_paise}
      max_value: {$PARAMETER: tolerance_paise}
