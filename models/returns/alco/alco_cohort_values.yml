models:
  - name: alco_cohort_values
    description: >-
      One row per cohort of the rupee statement, with its yearly interest, duration, repricing and transfer price.
    config: {access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: alco_cohort_values_grain
          arguments: {columns: [cohort_id]}
    columns:
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: head
        data_type: varchar
        description: The rulebook's head under which it is held.
      - name: product
        data_type: varchar
        description: The lender's product, or else the head.
      - name: side
        data_type: varchar
        description: Whether it is an inflow, as an asset is, or an outflow.
      - name: principal
        data_type: decimal(38, 2)
        description: Its principal in rupees, positive on its own side.
      - name: is_trading
        data_type: boolean
        description: It is held for sale within a defeasance period.
      - name: bears_interest
        data_type: boolean
        description: It is a standard earning asset, funding, or a leg that pays a coupon.
      - name: unrated
        data_type: decimal(38, 2)
        description: The principal for which the extracts give no rate.
      - name: yearly_interest
        data_type: double
        description: A year's interest in rupees, at the contracts' rates and on the rest at the head's assumed rate.
      - name: lacks_rate
        data_type: boolean
        description: Some of it should bear interest, but has neither a rate nor an assumed one.
      - name: valued_balance
        data_type: decimal(38, 2)
        description: The principal that is valued contract by contract. Null if none is.
      - name: modified_duration
        data_type: double
        description: Those contracts' modified duration in years, weighted by balance.
      - name: present_value
        data_type: double
        description: Their present value, in rupees.
      - name: repriced_share
        data_type: double
        description: The share of the coming year for which an average rupee of them is at a new rate.
      - name: transfer_interest
        data_type: double
        description: A year's interest at the funding curve's rates, in rupees. Null if there is no such curve.

unit_tests:
  - name: what_has_no_rate_takes_the_assumed_one
    description: >-
      800 at 12.5% earns 100, and the other 200 at an assumed 5% earns 10. The 800 keeps its rate for 73,000 rupee-days,
      a quarter of the year. It is priced at 6.25% and the rest overnight at 3.125%: 50 + 6.25.
    model: alco_cohort_values
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_loan, currency: INR, principal: 1000}
      - input: ref('stg_positions')
        rows:
          - {cohort_id: 1, principal: 800, rate: 12.5, own_rate: 0.125}
      - input: ref('alco_contract_values')
        rows:
          - {cohort_id: 1, balance: 800, transfer_rate: 0.0625}
      - input: ref('slot_first_year_flows')
        rows:
          - {cohort_id: 1, fixed_rupee_days: 73000}
      - input: ref('stg_assumed_rates')
        rows:
          - {head: term_loan, rate_pct: 5}
      - input: ref('alco_curves')
        rows:
          - {curve: funding, days: 1, rate: 0.03125}
    expect:
      rows:
        - {unrated: 200, yearly_interest: 110, repriced_share: 0.75, transfer_interest: 56.25}
