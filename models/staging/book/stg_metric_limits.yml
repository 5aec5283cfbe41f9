models:
  - name: stg_metric_limits
    description: One row per limit of the board's on a ratio.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: metric
        data_type: varchar
        description: One of the rulebook's metrics.
      - name: approval
        data_type: varchar
        description: The lender's reference to the decision that set it.
      - name: at_least
        data_type: decimal(38, 6)
        description: The floor, in the metric's own unit. Null for a ceiling.
      - name: at_most
        data_type: decimal(38, 6)
        description: The ceiling, in the metric's own unit. Null for a floor.
      - name: warning
        data_type: decimal(38, 6)
        description: The reading from which the pack warns.
