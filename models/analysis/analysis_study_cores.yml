models:
  - name: analysis_study_cores
    description: >-
      One row per head: its lowest balance as a share of its mean, in per cent, and that share before the last date
      beside the last balance.

unit_tests:
  - name: the_core_is_the_lowest_balance
    description: >-
      900 is 90% of a mean of 1,000. Before the last date it was 90% too, and the last balance is 100% of that mean. A
      head that was once overdrawn has no core.
    model: analysis_study_cores
    given:
      - input: ref('analysis_study_balances')
        rows:
          - {head: savings_deposit, as_of: 2026-07-31, balance: 900}
          - {head: savings_deposit, as_of: 2026-08-31, balance: 1100}
          - {head: savings_deposit, as_of: 2026-09-30, balance: 1000}
          - {head: current_deposit, as_of: 2026-08-31, balance: -5}
          - {head: current_deposit, as_of: 2026-09-30, balance: 50}
    expect:
      rows:
        - {head: savings_deposit, dates: 3, estimate_pct: 90, foretold_pct: 90, happened_pct: 100}
