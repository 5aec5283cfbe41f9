models:
  - name: ladder_cells
    description: >-
      Every cell of every form, before rounding for print. One row per statement, basis, currency, line and bucket. A
      percentage of nothing has no row.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: basis
        data_type: varchar
        description: reported, as filed; or contractual, without the lender's estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: line
        data_type: varchar
        description: The row of RBI's form, by the name that cells.csv gives it.
      - name: bucket
        data_type: varchar
        description: The column of the form, named for its upper edge, as in 7d or over_5y; or non_sensitive, or total.
      - name: bucket_ordinal
        data_type: integer
        description: The bucket's place on the form, from 1 for the nearest.
      - name: amount
        data_type: decimal(18,2)
        description: >-
          In the currency of the statement, with both sides positive and a gap negative where outflows are larger. On a
          line that ends in _pct, per cent.
      - name: label
        data_type: varchar
        description: The row's number and words on RBI's form.
      - name: line_ordinal
        data_type: integer
        description: The row's place on the form, from 1 at the top.
    data_tests:
      - grain:
          name: ladder_cells_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}

unit_tests:
  - name: totals_and_percentages
    description: >-
      Cash of 4 and 20 is 24 in all. The gap of -6 is -60% of outflows of 10; 14d has no outflows, and so no
      percentage; the whole gap of 14 is 140%.
    model: ladder_cells
    given:
      - input: ref('ladder_lines')
        rows:
          - {statement: sls, currency: INR, line: cash, bucket: 7d, amount: 4}
          - {statement: sls, currency: INR, line: cash, bucket: 14d, amount: 20}
      - input: ref('ladder_totals')
        rows:
          - {statement: sls, currency: INR, bucket: 7d, total_outflows: 10, mismatch: -6}
          - {statement: sls, currency: INR, bucket: 14d, total_outflows: 0, mismatch: 20}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR, form: f}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: cash}
          - {form: f, line: mismatch_pct}
    expect:
      rows:
        - {line: cash, bucket: 7d, amount: 4}
        - {line: cash, bucket: 14d, amount: 20}
        - {line: cash, bucket: total, amount: 24}
        - {line: mismatch_pct, bucket: 7d, amount: -60}
        - {line: mismatch_pct, bucket: total, amount: 140}
