models:
  - name: stg_indicators
    description: One row per thing that the market says of the lender.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: indicator
        data_type: varchar
        description: One of the rulebook's market metrics.
      - name: value
        data_type: decimal(18, 10)
        description: Its reading, in the metric's own unit.
