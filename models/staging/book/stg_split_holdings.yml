models:
  - name: stg_split_holdings
    description: >-
      One row per contract, with its balance split into what is overdue, what must stay as a minimum, and the rest.
      The second of the three steps to stg_positions, which describes the columns.

unit_tests:
  - name: arrears_a_minimum_and_the_rest
    description: >-
      A matured contract is overdue whole, with the 108 - 100 = 8 that it earned. Of 100 with 10 overdue, 90 remain. A
      minimum of 30 leaves 70. A balance on the wrong side has no arrears.
    model: stg_split_holdings
    given:
      - input: ref('stg_cutoffs')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_holdings')
        rows:
          - {id: a, principal: 100, maturity_date: 2026-09-30, maturity_amount: 108, needs_estimate: false}
          - {id: b, principal: 100, maturity_date: 2027-09-30, overdue_principal: 10}
          - {id: c, principal: 100, minimum_balance: 30}
          - {id: d, principal: -5, maturity_date: 2027-09-30, overdue_interest: 1}
    expect:
      rows:
        - {id: a, timing: dated, principal_overdue: 100, principal_remaining: 0, interest_overdue: 8}
        - {id: b, timing: dated, principal_overdue: 10, principal_remaining: 90, interest_overdue: 0}
        - {id: c, timing: undated, principal_overdue: 0, principal_remaining: 70, interest_overdue: 0}
        - {id: d, timing: negative, principal_overdue: 0, principal_remaining: -5, interest_overdue: 0}

  - name: perpetual_debt_runs_into_the_last_bucket
    description: >-
      The last bucket begins after 30 September 2031. Coupons of 15 March first fall in it in 2032, and those of
      15 December in 2031. A later call is outlived by a year. With no coupon cycle there is nothing to date.
    model: stg_split_holdings
    given:
      - input: ref('stg_cutoffs')
        rows:
          - {as_of: 2026-09-30, last_edge: 2031-09-30}
      - input: ref('stg_holdings')
        rows:
          - {id: a, head: perpetual_debt, principal: 100, frequency: 1y, next_due_date: 2027-03-15}
          - {id: b, head: perpetual_debt, principal: 100, frequency: 1y, start_date: 2020-12-15}
          - {id: c, head: perpetual_debt, principal: 100, frequency: 1y, option_date: 2034-06-30}
          - {id: d, head: perpetual_debt, principal: 100, start_date: 2020-12-15}
          - {id: e, head: working_capital_borrowing, principal: 100, frequency: 1m, start_date: 2020-12-15}
    expect:
      rows:
        - {id: a, timing: dated, maturity_date: 2032-03-15}
        - {id: b, timing: dated, maturity_date: 2031-12-15}
        - {id: c, timing: dated, maturity_date: 2035-06-30}
        - {id: d, timing: undated, maturity_date: null}
        - {id: e, timing: undated, maturity_date: null}
