models:
  - name: rec_trial_balance
    description: >-
      One row: the trial balance's debits against its credits.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: accounts
        data_type: bigint
        description: How many accounts the trial balance lists.
      - name: debits
        data_type: decimal(18,2)
        description: The debit balances added up, in rupees.
      - name: credits
        data_type: decimal(18,2)
        description: The credit balances added up, in rupees, as a positive amount.
      - name: difference
        data_type: decimal(18,2)
        description: Debits less credits, in rupees. Anything but nil fails the gate.

unit_tests:
  - name: a_paisa_out
    description: Debits of 100 against credits of 60 + 39.99 are 0.01 out.
    model: rec_trial_balance
    given:
      - input: ref('stg_trial_balance')
        rows:
          - {balance: 100}
          - {balance: -60}
          - {balance: -39.99}
    expect:
      rows:
        - {accounts: 3, debits: 100, credits: 99.99, difference: 0.01}
