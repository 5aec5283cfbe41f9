models:
  - name: rec_instalments
    description: >-
      One row for each way in which a contract's projection differs from its instalments or its own dates, and one row
      for all the other contracts.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract's id in the positions file.
      - name: item
        data_type: varchar
        description: >-
          What differs: an amount left after an edge, or the first and last repayment.
      - name: expected
        data_type: varchar
        description: The amount, or the ranges of dates, by the contract's terms.
      - name: shown
        data_type: varchar
        description: The amount, or the dates, by the projection.
      - name: faults
        data_type: bigint
        description: 1 for a difference, which fails the gate, and 0 in the row for the others.

unit_tests:
  - name: four_paise_of_interest
    description: >-
      The instalments leave 100 of principal and 10 of interest. Of the projection's 100.02 and 10.04, only the interest
      is beyond the 3 paise allowed.
    model: rec_instalments
    given:
      - input: ref('stg_edges')
        rows:
          - {cohort_id: 1, edge: 2026-09-30}
      - input: ref('rec_retraced_instalments')
        rows:
          - {position_key: 1, is_unexercised: false, cohort_id: 1, due_date: 2026-10-05, principal: 40, interest: 6,
             allowed: 0.03}
          - {position_key: 1, is_unexercised: false, cohort_id: 1, due_date: 2026-11-05, principal: 60, interest: 4,
             allowed: 0.03}
      - input: ref('flow_contract_balances')
        rows:
          - {position_key: 1, is_unexercised: false, edge: 2026-09-30, principal: 100.02, interest: 10.04}
      - input: ref('flow_scheduled_payments')
        rows: []
      - input: ref('rec_dates_out')
        rows: []
      - input: ref('stg_stated_positions')
        rows:
          - {position_key: 1, id: L1}
    expect:
      rows:
        - {id: L1, item: Interest left after 2026-09-30, faults: 1}
        - {id: (the other contracts), item: 1 expanded, faults: 0}
