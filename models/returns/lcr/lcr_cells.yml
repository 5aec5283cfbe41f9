models:
  - name: lcr_cells
    description: The liquidity coverage ratio in the rows of its disclosure, one row per line and column.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: currency
        data_type: varchar
        description: Always `INR`. Other currencies are at their closing rates.
      - name: line
        data_type: varchar
        description: The line of the form.
      - name: label
        data_type: varchar
        description: The line's wording on the form.
      - name: bucket
        data_type: varchar
        description: "`unweighted` or `weighted`."
      - name: amount
        data_type: decimal(38, 2)
        description: >-
          In rupees, positive on the line's own side. `lcr_pct` is in per cent, and has no row if nothing flows out.
      - name: line_ordinal
        data_type: integer
        description: The line's place on the form, from the top.
      - name: bucket_ordinal
        data_type: integer
        description: The column's place on the form, from the left.
    data_tests:
      - grain:
          name: lcr_cells_grain
          arguments: {columns: [line, bucket]}

unit_tests:
  - name: inflows_are_capped
    description: Inflows of 190 count for 75% of outflows of 200, which leaves 50. A stock of 60 is 120% of that.
    model: lcr_cells
    given:
      - input: ref('lcr_items')
        rows:
          - {line: cash, amount: 60, bucket: weighted}
          - {line: funding, amount: -200, bucket: weighted}
          - {line: loans, amount: 190, bucket: weighted}
      - input: ref('stg_companion_lines')
        rows:
          - {line: total_hqla, side: stock, items: "[cash]", statement: lcr}
          - {line: total_outflows, side: outflow, items: "[funding]", statement: lcr}
          - {line: total_inflows, side: inflow, items: "[loans]", statement: lcr}
          - {line: net_cash_outflows, statement: lcr}
          - {line: lcr_pct, statement: lcr}
      - input: ref('stg_lcr_rules')
        rows:
          - {inflow_cap_pct: 75}
    expect:
      rows:
        - {line: total_hqla, bucket: unweighted, amount: 0}
        - {line: total_outflows, bucket: unweighted, amount: 0}
        - {line: total_inflows, bucket: unweighted, amount: 0}
        - {line: total_hqla, bucket: weighted, amount: 60}
        - {line: total_outflows, bucket: weighted, amount: 200}
        - {line: total_inflows, bucket: weighted, amount: 190}
        - {line: net_cash_outflows, bucket: weighted, amount: 50}
        - {line: lcr_pct, bucket: weighted, amount: 120}
