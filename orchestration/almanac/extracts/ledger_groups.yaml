# What a ledger's group may hold: heads, families or a side. `names` must match a group's whole name, in lower case, with
# "and" for & and one space for anything but letters. A name that lenders use on both sides has no side.

- names: (capital|share capital|capital fund|equity|other equity|net ?worth|own(ed)? funds?|share ?holders? (s )?(funds?|equity))( accounts?)?
  holds: [own_funds, subordinated_debt, perpetual_debt, convertible_debenture]
# A co-operative bank keeps its provisions among its reserves.
- names: reserves?( funds?)?( and (surplus|other (reserves|funds)))?|retained earnings
  holds: [own_funds, loan_provision, npa_provision, investment_provision, other_provision, interest_suspense]
- names: loans? liabilit(y|ies)|((long|short) term |(un)?secured |bank |other )?borrowings?( (from|other than) .*)?|debt securities|subordinated (debt|liabilities)|bank o[dc]c?( a c| accounts?)?
  side: outflow
  holds: [funding, redeemable_preference, accrued_interest_payable]
- names: (un)?secured loans?|term loans?|loans
  holds: [funding, advances, redeemable_preference, accrued_interest_payable, accrued_interest_receivable, loan_provision, npa_provision, interest_suspense]
- names: (public|customer|member|members|savings?( bank)?|recurring) deposits?|deposits and other accounts|deposits? liabilit(y|ies)
  side: outflow
  holds: [funding, unclaimed_deposit, accrued_interest_payable, other_liability, bills_payable, bank_current_account, bank_deposit]
- names: duties and taxes|statutory (dues|liabilities)|sundry creditors|trade payables|accounts payable
  side: outflow
  holds: [other_liabilities]
# The year's charge is often grouped under the same word.
- names: provisions
  holds: [other_liabilities, profit_and_loss]
- names: (equity and |capital and )?liabilit(y|ies)|sources? of funds( liabilities)?
  side: outflow
  holds: [outflow]
- names: (other )?((non )?(current|financial) )?liabilities( and provisions)?
  side: outflow
  holds: [other_liabilities, funding, redeemable_preference, grant]
- names: fixed assets?|property plant and equipment|(in)?tangible assets?
  side: inflow
  holds: [fixed_asset, intangible, lease, other_asset]
- names: ((non )?current |(long|short) term )?investments?
  side: inflow
  holds: [investments, bank_deposit, call_money, reverse_repo, investment_provision, accrued_interest_receivable, fixed_asset]
- names: cash( in hand| on hand)?|bank accounts?|cash and (cash equivalents|bank( balances?)?)|balances? with (other )?banks?
  side: inflow
  holds: [money, open_fund, government_security, accrued_interest_receivable]
- names: loans? and advances?( assets?)?|advances|loan (portfolio|assets|book)
  side: inflow
  holds: [advances, other_asset, accrued_interest_receivable, call_money, loan_provision, npa_provision, interest_suspense, claims_received, advance_income]
- names: (other )?((non )?(current|financial) )?assets|deposits? assets?|sundry debtors|(trade|accounts) receivables?|application of funds( assets)?
  side: inflow
  holds: [inflow, loan_provision, npa_provision, investment_provision, interest_suspense, claims_received, advance_income, branch_adjustment, swap_adjustment]
- names: ((in)?direct |other |operating |interest )?(incomes?|revenues?|expenses?|expenditure)|(sales|purchase) accounts?|revenue from operations|finance costs?
  holds: [profit_and_loss, reserves]
