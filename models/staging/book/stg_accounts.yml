models:
  - name: stg_accounts
    description: One row per ledger account in use, with its head and side.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: stg_accounts_grain
          arguments: {columns: [gl_code]}
    columns:
      - name: gl_code
        data_type: varchar
        description: The account's code in the ledger.
      - name: name
        data_type: varchar
        description: Its name in the trial balance, or empty.
      - name: balance
        data_type: decimal(18, 2)
        description: Rupees on the reporting date, debits positive. 0 if only contracts name the account.
      - name: head
        data_type: varchar
        description: >-
          What the balance is, such as term_loan. Null if the chart lacks the account, which the gate refuses.
      - name: named_lines
        data_type: varchar
        description: The form rows that the lender chose in place of the head's own, with spaces between them.
      - name: statutory
        data_type: varchar
        description: The requirement that the holding serves, among crr, slr and 45ib.
      - name: hqla_haircut
        data_type: double
        description: Per cent off its value as a liquid asset. Null if it cannot be one.
      - name: counterparty_type
        data_type: varchar
        description: Who lent or subscribed, as the chart writes it. A contract's own wins.
      - name: is_secured
        data_type: boolean
        description: Whether the lender has given security for it. Null if the chart does not say. A contract's own wins.
      - name: pool
        data_type: varchar
        description: The accounts with which it reconciles, as `pool NAME`, or `account CODE` if it stands alone.
      - name: is_adjustment
        data_type: boolean
        description: It has no contracts of its own and follows its pool's, as unamortised fees do.
      - name: declared_difference
        data_type: decimal(18, 2)
        description: The balance less its contracts, in rupees on its own side, where the lender has declared that.
      - name: difference_reason
        data_type: varchar
        description: Why the lender says that they differ.
      - name: family
        data_type: varchar
        description: The head's group, such as funding or advances.
      - name: side
        data_type: varchar
        description: >-
          `inflow` for an asset, `outflow` for a liability. Inter-office accounts take the side of their net balance.
      - name: needs_dates
        data_type: boolean
        description: Its head cannot be slotted from a balance, so it must have contracts.

unit_tests:
  - name: inter_office_accounts_go_net
    description: Debits of 30 and credits of 10 put both accounts among the inflows.
    model: stg_accounts
    given:
      - input: source('extracts', 'chart')
        rows:
          - {gl_code: a, head: branch_adjustment}
          - {gl_code: b, head: branch_adjustment}
      - input: source('extracts', 'trial_balance')
        rows:
          - {gl_code: a, balance: 30}
          - {gl_code: b, balance: -10}
      - input: source('extracts', 'differences')
        rows: []
      - input: ref('stg_heads')
        rows:
          - {head: branch_adjustment, side: outflow, traits: either_side}
    expect:
      rows:
        - {gl_code: a, side: inflow}
        - {gl_code: b, side: inflow}
