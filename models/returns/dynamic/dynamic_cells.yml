models:
  - name: dynamic_cells
    description: The statement of short-term dynamic liquidity, one row per line and bucket.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: currency
        data_type: varchar
        description: Always `INR`.
      - name: line
        data_type: varchar
        description: The line of the form.
      - name: label
        data_type: varchar
        description: The line's wording on the form.
      - name: bucket
        data_type: varchar
        description: The bucket, or `total`.
      - name: amount
        data_type: decimal(18, 2)
        description: >-
          In rupees, positive on the line's own side. A gap is inflows less outflows, and `mismatch_pct` is in per cent.
      - name: line_ordinal
        data_type: integer
        description: The line's place on the form, from the top.
      - name: bucket_ordinal
        data_type: integer
        description: The column's place on the form, from the left.
    data_tests:
      - grain:
          name: dynamic_cells_grain
          arguments: {columns: [line, bucket]}

unit_tests:
  - name: gaps_accumulate_across_the_buckets
    description: >-
      200 goes out and 50 comes in, then 100 comes in. The gaps of -150 and 100 leave -50, which is 25% of the outflows.
      A bucket with no outflows has no percentage.
    model: dynamic_cells
    given:
      - input: ref('dynamic_items')
        rows:
          - {line: loans, bucket: 7d, amount: -200}
          - {line: cash, bucket: 7d, amount: 50}
          - {line: cash, bucket: 14d, amount: 100}
      - input: ref('stg_companion_lines')
        rows:
          - {line: total_outflows, side: outflow, items: "[loans]", statement: dynamic}
          - {line: total_inflows, side: inflow, items: "[cash]", statement: dynamic}
          - {line: cumulative_mismatch, statement: dynamic}
          - {line: mismatch_pct, statement: dynamic}
      - input: ref('stg_buckets')
        rows:
          - {bucket: 7d, ordinal: 1, statement: dynamic}
          - {bucket: 14d, ordinal: 2, statement: dynamic}
    expect:
      rows:
        - {line: total_outflows, bucket: 7d, amount: 200}
        - {line: total_outflows, bucket: 14d, amount: 0}
        - {line: total_outflows, bucket: total, amount: 200}
        - {line: total_inflows, bucket: 7d, amount: 50}
        - {line: total_inflows, bucket: 14d, amount: 100}
        - {line: total_inflows, bucket: total, amount: 150}
        - {line: cumulative_mismatch, bucket: 7d, amount: -150}
        - {line: cumulative_mismatch, bucket: 14d, amount: -50}
        - {line: cumulative_mismatch, bucket: total, amount: -50}
        - {line: mismatch_pct, bucket: 7d, amount: -75}
        - {line: mismatch_pct, bucket: total, amount: -25}
