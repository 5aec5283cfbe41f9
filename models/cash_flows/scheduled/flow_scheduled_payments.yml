models:
  - name: flow_scheduled_payments
    description: >-
      One row per future payment of each projection that has no closed form: as its schedule lists it, or as expanded
      from its terms. Two rows may share a day.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: due_date
        data_type: date
        description: The day on which the payment falls due, which is after the reporting date.
      - name: principal
        data_type: decimal(18, 2)
        description: Principal repaid, in the cohort's currency.
      - name: interest
        data_type: decimal(18, 2)
        description: Interest paid, with any that was capitalised.
      - name: provision
        data_type: double
        description: The share of the provision that goes with that principal.
      - name: revaluation
        data_type: double
        description: The share of market value less face value that goes with that principal.
