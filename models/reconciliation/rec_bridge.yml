models:
  - name: rec_bridge
    description: >-
      One row for each side of each form: the bridge's sum against the form's total. One comes from totals and the other
      through the buckets.
    data_tests:
      - grain:
          name: rec_bridge_grain
          arguments: {columns: [statement, currency, side]}
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: sls or irs.
      - name: currency
        data_type: varchar
        description: >-
          The currency of the form: INR, or one that has a statement of its own.
      - name: side
        data_type: varchar
        description: >-
          The side of the form: outflow, inflow or other_products.
      - name: bridge_total
        data_type: decimal(18,2)
        description: The bridge's items added up, in the form's currency, positive on their own side.
      - name: form_total
        data_type: decimal(18,2)
        description: The total that the form prints for the side. Null if it prints none.
      - name: difference
        data_type: decimal(18,2)
        description: The form less the bridge. Anything but nil fails the gate.

unit_tests:
  - name: a_side_that_the_form_lost
    description: The bridge leads to 100 and the form shows 90.
    model: rec_bridge
    given:
      - input: ref('rec_bridge_items')
        rows:
          - {statement: sls, currency: INR, side: inflow, amount: 80}
          - {statement: sls, currency: INR, side: inflow, amount: 20}
      - input: ref('ladder_cells')
        rows:
          - {statement: sls, basis: reported, currency: INR, line: total_inflows, bucket: total, amount: 90}
    expect:
      rows:
        - {bridge_total: 100, form_total: 90, difference: -10}
