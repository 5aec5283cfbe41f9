models:
  - name: stg_contingency
    description: One row per source of the contingency funding plan.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: name
        data_type: varchar
        description: What the committee calls the source.
      - name: amount
        data_type: decimal(18, 2)
        description: Rupees that it can raise.
      - name: available_in
        data_type: varchar
        description: How long the money takes to arrive, such as 7d.
      - name: wholesale
        data_type: boolean
        description: It is lost in a scenario that closes wholesale markets.
