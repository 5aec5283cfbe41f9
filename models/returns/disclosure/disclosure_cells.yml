models:
  - name: disclosure_cells
    description: The public disclosure on liquidity risk, one row per line and column.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: currency
        data_type: varchar
        description: Always `INR`. Other currencies are at their closing rates.
      - name: line
        data_type: varchar
        description: The line of the form, or `instrument_` and the head.
      - name: label
        data_type: varchar
        description: The line's wording on the form.
      - name: bucket
        data_type: varchar
        description: "The column: `count`, `amount`, a `pct_of_` share, a bucket of the SLS, or `total`."
      - name: amount
        data_type: decimal(38, 2)
        description: A number of lenders, rupees or per cent, as the column says.
      - name: line_ordinal
        data_type: integer
        description: The line's place on the form, from the top.
      - name: bucket_ordinal
        data_type: integer
        description: The column's place on the form, from the left.
    data_tests:
      - grain:
          name: disclosure_cells_grain
          arguments: {columns: [line, bucket]}

unit_tests:
  - name: maturities_add_up_and_an_instrument_takes_its_heads_name
    description: Deposits of 10 and 20 in one bucket and 5 in the next come to 35.
    model: disclosure_cells
    given:
      - input: ref('disclosure_items')
        rows:
          - {bucket: 7d, amount: 10, line: maturing_deposits}
          - {bucket: 7d, amount: 20, line: maturing_deposits}
          - {bucket: 14d, amount: 5, line: maturing_deposits}
      - input: ref('disclosure_ratios')
        rows:
          - {line: instrument_bond, bucket: amount, amount: 600}
      - input: ref('stg_companion_lines')
        rows:
          - {statement: disclosure, line: maturing_deposits, label: Deposits}
      - input: ref('stg_heads')
        rows:
          - {head: bond, family: funding, description: Bonds}
      - input: ref('stg_buckets')
        rows: []
    expect:
      rows:
        - {label: Deposits, bucket: 7d, amount: 30}
        - {label: Deposits, bucket: 14d, amount: 5}
        - {label: Deposits, bucket: total, amount: 35}
        - {label: Bonds, bucket: amount, amount: 600}
