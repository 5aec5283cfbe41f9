models:
  - name: rec_bridge
    description: >-
      The bridge's sum against the form's total. One comes from totals and the other through the buckets.
    data_tests:
      - grain:
          name: rec_bridge_grain
          arguments: {columns: [statement, currency, side]}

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
