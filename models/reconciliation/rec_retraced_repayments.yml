models:
  - name: rec_retraced_repayments
    description: >-
      One row for each repayment of a sampled contract, unless its schedule is taken as listed. `repaid` is the fall in
      the balance, of which `principal` is not capitalised interest. `growth` is how far compounding has magnified any
      error.

unit_tests:
  - name: an_annuity_and_a_cumulative_deposit
    description: >-
      At 100% a year, two instalments of 400 repay 300: the first pays 300 of interest and 100 of principal. A deposit
      of 100 doubles twice to 400, of which 100 is principal.
    model: rec_retraced_repayments
    given:
      - input: ref('rec_retraced_sample')
        rows:
          - {contract: 1, repayment: emi, is_amortising: true, balance: 300, rate: 1, earned: 0, runs_to: 2028-09-30}
          - {contract: 2, repayment: cumulative, is_amortising: false, balance: 100, rate: 1, earned: 0,
             matures_on: 2028-09-30}
      - input: ref('rec_retraced_periods')
        rows:
          - {contract: 1, role: principal, due_date: 2027-09-30, years: 1}
          - {contract: 1, role: principal, due_date: 2028-09-30, years: 1}
          - {contract: 2, role: compounding, due_date: 2027-09-30, years: 1, is_first: true}
          - {contract: 2, role: compounding, due_date: 2028-09-30, years: 1}
      - input: ref('stg_schedules')
        rows: []
    expect:
      rows:
        - {contract: 1, due_date: 2027-09-30, repaid: 100, principal: 100}
        - {contract: 1, due_date: 2028-09-30, repaid: 200, principal: 200}
        - {contract: 2, due_date: 2028-09-30, repaid: 400, principal: 100}
