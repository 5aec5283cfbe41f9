models:
  - name: stg_metric_definitions
    description: "One row per figure of the committee's pack, with its unit and what it needs."
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: metric, data_type: varchar, description: Its name in metrics.csv and in the board's limits.}
      - {name: ordinal, data_type: integer, description: "Its place in the pack, from 1."}
      - {name: section, data_type: varchar, description: The part of the pack that shows it.}
      - {name: unit, data_type: varchar, description: "`pct`, `INR`, `days`, `years` or `ratio`."}
      - {name: label, data_type: varchar, description: Its name in words.}
      - {name: needs, data_type: varchar, description: "What the book must supply, or the figure is left blank."}
