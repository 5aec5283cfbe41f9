models:
  - name: dynamic_forecast
    description: >-
      Each activity's balance, plan and run-off, for a later date to compare with what happened. One row per activity
      and day of the statement's horizon.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: activity
        data_type: varchar
        description: "`disbursements`, `investments`, `deposits` or `borrowings`."
      - name: falls_on
        data_type: date
        description: The day of the forecast.
      - name: balance
        data_type: decimal(18, 2)
        description: The ledger's balance on the reporting date, in rupees, positive on its own side.
      - name: planned
        data_type: decimal(18, 2)
        description: What the plan adds to the balance on that day, in rupees.
      - name: running_off
        data_type: decimal(18, 2)
        description: The principal that the SLS expects to be repaid on that day, in rupees.
    data_tests:
      - grain:
          name: dynamic_forecast_grain
          arguments: {columns: [activity, falls_on]}

unit_tests:
  - name: assets_and_liabilities_both_grow_by_their_plan
    description: >-
      Loans of 1,200 gain the 300 that is paid out, and lose the 100 that comes in. Borrowings of 500 lose the 40 that
      is repaid.
    model: dynamic_forecast
    given:
      - input: ref('stg_heads')
        rows:
          - {head: term_loan, family: advances}
          - {head: bond, family: funding, traits: borrowing}
      - input: ref('stg_accounts')
        rows:
          - {head: term_loan, balance: 1200}
          - {head: bond, balance: -500}
      - input: ref('stg_buckets')
        rows:
          - {statement: dynamic, ends_on: 2026-10-01}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('slot_daily_ladder')
        rows:
          - {head: term_loan, family: advances, amount: 100, is_rupee: true, is_contractual: false, flow: principal,
             days: 1}
          - {head: bond, traits: borrowing, amount: -40, is_rupee: true, is_contractual: false, flow: principal,
             days: 1}
      - input: ref('dynamic_items')
        rows:
          - {head: plan, id: "plan: disbursements", activity: disbursements}
      - input: ref('dynamic_plan_days')
        rows:
          - {planned_as: disbursements, falls_on: 2026-10-01, amount: -300}
      - input: ref('dynamic_reserves_kept')
        rows: []
    expect:
      rows:
        - {activity: disbursements, balance: 1200, planned: 300, running_off: 100}
        - {activity: borrowings, balance: 500, planned: 0, running_off: 40}
        - {activity: investments, balance: 0, planned: 0, running_off: 0}
        - {activity: deposits, balance: 0, planned: 0, running_off: 0}
