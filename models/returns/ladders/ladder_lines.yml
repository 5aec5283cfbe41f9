models:
  - name: ladder_lines
    description: >-
      Each item and sum of each form, with both sides positive. One row per statement, basis, currency, line and
      bucket, zero where nothing is slotted.
    data_tests:
      - grain:
          name: ladder_lines_grain
          arguments: {columns: [statement, basis, currency, line, bucket]}

unit_tests:
  - name: items_add_up_to_their_sums
    description: >-
      Bonds of 60 and 10, and paper of 30, make borrowings of 100, which are all the outflows. No slot is in the line
      for loans.
    model: ladder_lines
    given:
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, currency: INR, line: bonds, bucket: 7d, amount: -60}
          - {statement: sls, basis: reported, currency: INR, line: bonds, bucket: 7d, amount: -10}
          - {statement: sls, basis: reported, currency: INR, line: paper, bucket: 7d, amount: -30}
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR, form: f}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 7d, ordinal: 1}
      - input: ref('stg_form_lines')
        rows:
          - {form: f, line: bonds, role: item, side: outflow, parent: borrowings}
          - {form: f, line: paper, role: item, side: outflow, parent: borrowings}
          - {form: f, line: loans, role: item, side: outflow, parent: borrowings}
          - {form: f, line: borrowings, role: sum, side: outflow, parent: total_outflows}
          - {form: f, line: total_outflows, role: sum, side: outflow}
    expect:
      rows:
        - {line: bonds, amount: 70}
        - {line: paper, amount: 30}
        - {line: loans, amount: 0}
        - {line: borrowings, amount: 100}
        - {line: total_outflows, amount: 100}
