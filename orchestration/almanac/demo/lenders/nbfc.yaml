include: {finance-company: 1}
settings: |
  entity: Example Finance Limited
  nbfc: {layer: middle, takes_deposits: true, deposits_callable: false}
  disclosure:
    institutional_setup: The board sets the liquidity policy, and the asset-liability committee meets monthly to apply it.
contracts:
  - {account: Debentures, head: debenture, id: NCD-2032, principal: 1, rate: 10.1, frequency: 1Y, maturity_date: 2032-06-15, start_date: 2025-06-15, secured: false, counterparty: Example Family Office, counterparty_type: retail}
  - {account: Convertible debentures, head: convertible_debenture, id: OCD-1, principal: 0.5, rate: 6, frequency: 1Y, maturity_date: 2032-07-20, start_date: 2025-07-20, secured: false, counterparty: Example Capital, counterparty_type: nbfc}
  - {account: Perpetual debt, head: perpetual_debt, id: PDI-1, principal: 1, rate: 11.5, frequency: 1Y, next_due_date: 2027-08-25, start_date: 2024-08-25, secured: false, counterparty: Example Industries, counterparty_type: corporate}
  - {account: Unclaimed deposits, head: unclaimed_deposit, id: UD-1, principal: 0.12, maturity_date: -2y}
  - {account: Unclaimed deposits, head: unclaimed_deposit, id: UD-2, principal: 0.02, maturity_date: -8y}
# The rows of DNBS04B that no head leads to are filled by naming the line.
balances:
  - {account: Convertible preference shares, head: perpetual_preference, amount: 3}
  - {account: Share warrants, head: equity_capital, amount: 0.5, line: other_capital}
  - {account: Unclaimed dividends, head: other_liability, amount: 0.03, line: other_unclaimed}
  - {account: Collections payable to assignees, head: other_liability, amount: 0.35, line: debt_service_account}
  - {account: Tax credit receivable, head: other_asset, amount: 0.25, line: statutory_dues_receivable}
  - {account: Earmarked for recent unclaimed deposits, head: other_asset, amount: 0.12, line: unclaimed_held_under_7y}
  - {account: Earmarked for old unclaimed deposits, head: other_asset, amount: 0.02, line: unclaimed_held_over_7y}
  - {account: Earmarked for unclaimed dividends, head: other_asset, amount: 0.03, line: other_unclaimed_held}
  - {account: Debt service reserve, head: other_asset, amount: 0.6, line: debt_service_account_held}
