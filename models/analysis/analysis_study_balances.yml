models:
  - name: analysis_study_balances
    description: >-
      One row per date and head that may have a core, with its ledger balance, positive on its own side. As written it
      holds one date; `study` stacks those of every date in its place.

unit_tests:
  - name: a_heads_accounts_are_added
    description: Savings of 600 and 300 are 900. Term deposits have dates, and no core.
    model: analysis_study_balances
    given:
      - input: ref('stg_accounts')
        rows:
          - {head: savings_deposit, balance: -600, side: outflow}
          - {head: savings_deposit, balance: -300, side: outflow}
          - {head: term_deposit, balance: -50, side: outflow}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {head: savings_deposit, balance: 900}
