models:
  - name: rec_contracts
    description: >-
      One row for each contract whose projected principal is not its balance, and one for all dated contracts together.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract's id in the positions file.
      - name: balance
        data_type: decimal(18,2)
        description: The principal that is not overdue, in the currency of its statement.
      - name: in_buckets
        data_type: decimal(18,2)
        description: The principal that the projection repays.
      - name: difference
        data_type: decimal(18,2)
        description: >-
          The balance less that. For all contracts, each cohort's difference added up, signs aside. Anything but nil
          fails the gate.

unit_tests:
  - name: cohorts_that_offset
    description: >-
      One contract is projected to repay 99 of 100. Its cohort is 1 short and another 1 over, which makes 2.
    model: rec_contracts
    given:
      - input: ref('stg_stated_positions')
        rows:
          - {position_key: 1, id: L1}
      - input: ref('flow_contract_balances')
        rows:
          - {position_key: 1, is_opening: true, is_unexercised: false, opening_balance: 100, principal: 99}
      - input: ref('flow_scheduled_contracts')
        rows: []
      - input: ref('flow_cohort_amounts')
        rows:
          - {cohort_id: 1, flow: principal, part: dated, amount: 100}
          - {cohort_id: 2, flow: principal, part: dated, amount: 50}
      - input: ref('flow_cohort_intervals')
        rows:
          - {cohort_id: 1, flow: principal, is_unexercised: false, amount: 99}
          - {cohort_id: 2, flow: principal, is_unexercised: false, amount: 51}
    expect:
      rows:
        - {id: L1, balance: 100, in_buckets: 99, difference: 1}
        - {id: (all dated contracts), balance: 150, in_buckets: 150, difference: 2}
