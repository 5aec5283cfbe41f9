models:
  - name: flow_contract_intervals
    description: >-
      One row per contract with a closed form and any two of its cohort's edges, with what it pays between them if its
      option is exercised. It is a view, which `explain` and `diff` read for the intervals that they need.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: due_after
        data_type: date
        description: The edge before the interval, which is not part of it.
      - name: principal
        data_type: decimal(19, 2)
        description: Principal that falls due in the interval, in the cohort's currency.
      - name: interest
        data_type: decimal(19, 2)
        description: Interest that falls due in it.
      - name: provision
        data_type: double
        description: The share of the provision that goes with that principal.
      - name: revaluation
        data_type: double
        description: The share of market value less face value that goes with that principal.
      - name: accrued
        data_type: decimal(19, 2)
        description: Interest accrued at the reporting date, if its payment falls in the interval.
      - name: due_by
        data_type: date
        description: The interval's last day.
