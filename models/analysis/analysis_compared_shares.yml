models:
  - name: analysis_compared_shares
    description: >-
      Each row of analysis_shares under a name that lasts from one version to the next: its contract's id, or its
      account. `diff` stacks those of two warehouses, and marks the earlier.

unit_tests:
  - name: a_ledger_balance_goes_by_its_account
    description: The loan's 100 is under its id, and the cash of 9 under its account.
    model: analysis_compared_shares
    given:
      - input: ref('analysis_shares')
        rows:
          - {cohort_id: 1, position_key: 1, amount: 100}
          - {cohort_id: 2, amount: 9}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, gl_code: loans}
          - {cohort_id: 2, gl_code: "1001"}
      - input: ref('stg_stated_positions')
        rows:
          - {position_key: 1, id: L1}
    expect:
      rows:
        - {id: L1, amount: 100}
        - {id: account 1001, amount: 9}
