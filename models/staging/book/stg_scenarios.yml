models:
  - name: stg_scenarios
    description: One row per stress scenario of the committee's, after one with no shock.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: name
        data_type: varchar
        description: What the committee calls it.
      - name: sets_in
        data_type: varchar
        description: The term over which money leaves, such as 1m.
      - name: lasts
        data_type: varchar
        description: The term within which collections and sales suffer.
      - name: deposit_runoff_pct
        data_type: decimal(9, 4)
        description: Per cent of deposits not due within sets_in that leave over it.
      - name: wholesale_closed
        data_type: boolean
        description: Wholesale funding cannot be renewed, and lines available are lost.
      - name: borrowings_recalled_pct
        data_type: decimal(9, 4)
        description: Per cent of borrowings not due within sets_in that are recalled over it.
      - name: commitments_drawn_pct
        data_type: decimal(9, 4)
        description: Per cent of commitments not due within sets_in that are drawn over it.
      - name: margin_calls
        data_type: decimal(18, 2)
        description: Rupees of collateral that leave evenly over sets_in.
      - name: new_lending
        data_type: decimal(18, 2)
        description: Rupees that must still be lent, evenly over sets_in.
      - name: collections_late_pct
        data_type: decimal(9, 4)
        description: Per cent of standard loans' payments that come late.
      - name: late_by
        data_type: varchar
        description: The term by which they are late.
      - name: collections_lost_pct
        data_type: decimal(9, 4)
        description: Per cent of standard loans' payments that never come.
      - name: haircut_pct
        data_type: decimal(9, 4)
        description: Per cent lost on securities that are sold.
      - name: rate_shock_bp
        data_type: decimal(9, 4)
        description: Basis points by which all rates move, a rise positive.
      - name: scenario
        data_type: varchar
        description: Its name, as the stressed ladders carry it.
      - name: description
        data_type: varchar
        description: Its shocks, in the words that the pack prints. Empty with no shock.
      - name: ordinal
        data_type: integer
        description: Its place in the pack. 0 has no shock.
