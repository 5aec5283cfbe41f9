models:
  - name: disclosure_short_term_liabilities
    description: "The liabilities behind the stock ratios of table (v): one row per line and contract, slot or account."

unit_tests:
  - name: nothing_is_on_two_lines
    description: >-
      Paper of 8 and a short debenture of 7 have their own lines. The others are bonds of 107 due within a year, less
      that 7, and accrued interest of 10. Bonds of 600 are due later.
    model: disclosure_short_term_liabilities
    given:
      - input: ref('disclosure_funding')
        rows:
          - {head: commercial_paper, is_short_ncd: false, principal: 8, amount: 8}
          - {head: bond, is_short_ncd: true, principal: 7, amount: 7}
      - input: ref('slot_liquidity')
        rows:
          - {head: commercial_paper, falls_on: 2026-10-20, amount: -8, is_contractual: true, flow: principal,
             family: funding}
          - {head: bond, falls_on: 2027-09-30, amount: -107, is_contractual: true, flow: principal, family: funding}
          - {head: bond, falls_on: 2027-10-01, amount: -600, is_contractual: true, flow: principal, family: funding}
      - input: ref('stg_heads')
        rows:
          - {head: commercial_paper, side: outflow}
          - {head: bond, side: outflow}
      - input: ref('stg_accounts')
        rows:
          - {head: accrued_interest_payable, balance: -10}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {line: commercial_papers, amount: 8}
        - {line: short_ncds, amount: 7}
        - {line: other_short_term_liabilities, amount: 107}
        - {line: other_short_term_liabilities, amount: -7}
        - {line: other_short_term_liabilities, amount: 10}
