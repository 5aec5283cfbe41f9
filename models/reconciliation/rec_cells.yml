models:
  - name: rec_cells
    description: >-
      One row for each cell of each form, on each basis, against its slots or the cells that it is made of. Each of
      RBI's limits has a row too.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: sls or irs.
      - name: basis
        data_type: varchar
        description: reported, or contractual for the form without the estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: >-
          The currency of the form: INR, or one that has a statement of its own.
      - name: line
        data_type: varchar
        description: The row of the form, or "Breaches of RBI's limit".
      - name: bucket
        data_type: varchar
        description: The column of the form, or total.
      - name: expected
        data_type: decimal(18,2)
        description: >-
          What the cell should print: an amount in the form's currency, a percentage, or a count of breaches.
      - name: shown
        data_type: decimal(18,2)
        description: What it does print.
      - name: difference
        data_type: decimal(18,2)
        description: Shown less expected. Anything but nil fails the gate.

unit_tests:
  - name: a_short_sum_and_a_hidden_breach
    description: >-
      The bonds' cell has its slots' 100, but the sum above it shows 90 and the total column nothing. A breach is not
      reported. This form prints no net gap.
    model: rec_cells
    given:
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR, form: f}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: bonds, side: outflow, parent: total_outflows}
          - {form: f, line: total_outflows, side: outflow}
      - input: ref('slots')
        rows:
          - {statement: sls, currency: INR, line: bonds, bucket: 7d, amount: -100}
      - input: ref('ladder_cells')
        rows:
          - {statement: sls, currency: INR, line: bonds, bucket: 7d, amount: 100}
          - {statement: sls, currency: INR, line: total_outflows, bucket: 7d, amount: 90}
      - input: ref('rec_expected_gaps')
        rows:
          - {statement: sls, currency: INR, bucket: 7d, net_gap: -90, breaches: 1}
      - input: ref('ladder_limits')
        rows:
          - {statement: sls, currency: INR, bucket: 7d, source: regulation, is_breached: false}
    expect:
      rows:
        - {line: bonds, bucket: 7d, difference: 0}
        - {line: bonds, bucket: total, difference: -100}
        - {line: total_outflows, bucket: 7d, difference: -10}
        - {line: Breaches of RBI's limit, bucket: 7d, difference: -1}
