models:
  - name: stg_heads
    description: "One row per head: what a balance can be, with its family, side and traits."
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: head, data_type: varchar, description: The name that the chart gives to an account of this kind.}
      - {name: family, data_type: varchar, description: "Its part of the balance sheet, such as funding or advances."}
      - {name: side, data_type: varchar, description: "`inflow` for an asset, `outflow` for a liability."}
      - name: traits
        data_type: varchar
        description: "What else is true of it, such as `deposit` or `needs_dates`. Spaces separate them."
      - {name: description, data_type: varchar, description: What belongs under it.}
