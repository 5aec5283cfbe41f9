models:
  - name: alco_scenarios
    description: One row per stress scenario, with its terms in days and the liquid stock that its haircut leaves.

unit_tests:
  - name: a_haircut_spares_cash
    description: Cash of 20 and 90% of securities that count for 170 make 173. The loss is 10% of their worth of 200.
    model: alco_scenarios
    given:
      - input: ref('stg_scenarios')
        rows:
          - {sets_in: 1m, lasts: 3m, late_by: 20d, haircut_pct: 10}
      - input: ref('lcr_holdings')
        rows:
          - {head: cash, worth: 20, weighted: 20}
          - {head: corporate_bond, worth: 200, weighted: 170}
      - input: ref('stg_heads')
        rows:
          - {head: cash, family: money}
          - {head: corporate_bond, family: investments}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {sets_in_days: 31, lasting_days: 92, late_days: 20, hqla: 173, haircut_loss: 20}
