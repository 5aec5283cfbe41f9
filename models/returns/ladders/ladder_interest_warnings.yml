models:
  - name: ladder_interest_warnings
    description: >-
      Interest already earned that no bucket holds. One row per statement and message.

unit_tests:
  - name: accrued_interest_beyond_the_flows
    description: The ledger has accrued 100. The flows hold 30 earned and 10 overdue, so 60 is in no bucket.
    model: ladder_interest_warnings
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30, tolerance: 1}
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, cohort_id: 1, flow: principal, method: omit, is_left_out_as_foreign: false, amount: 100}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: accrued_interest_receivable, family: other_assets, side: inflow}
          - {cohort_id: 2, side: inflow, asset_class: standard, interest_overdue: 10, rupees_per_unit: 1}
      - input: ref('flow_cohort_balances')
        rows:
          - {cohort_id: 2, edge: 2026-09-30, is_unexercised: false, interest_earned: 30}
      - input: ref('flow_scheduled_contracts')
        rows: []
    expect:
      rows:
        - {statement: sls, at_stake: 60}
