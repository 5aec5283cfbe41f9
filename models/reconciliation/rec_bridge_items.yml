models:
  - name: rec_bridge_items
    description: >-
      One row for each named item from the balance sheet to each side of each form. None is a balancing figure.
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
      - name: ordinal
        data_type: integer
        description: The item's place in the bridge, lowest first.
      - name: item
        data_type: varchar
        description: >-
          The kind of step, such as future_interest. It repeats where accounts, currencies or heads are named apart.
      - name: description
        data_type: varchar
        description: The step as the workbook prints it.
      - name: amount
        data_type: decimal(18,2)
        description: What the step adds to its side, in the form's currency. Negative if it takes away.

unit_tests:
  - name: each_statement_words_its_items
    description: >-
      Only the SLS has a dollar form, so the IRS says that the 800 is left out. An item of nil is not listed.
    model: rec_bridge_items
    given:
      - input: ref('stg_forms')
        rows:
          - {statement: sls, currency: INR}
          - {statement: sls, currency: USD}
          - {statement: irs, currency: INR}
      - input: ref('rec_bridge_from_ledger')
        rows:
          - {currency: INR, item: other_currencies, detail: USD, amount: -800}
          - {currency: INR, item: face_value, amount: 0}
      - input: ref('rec_bridge_from_rules')
        rows:
          - {statement: sls, currency: INR, item: off_balance_sheet, detail: Guarantees, amount: 50}
      - input: ref('rec_bridge_from_estimates')
        rows: []
    expect:
      rows:
        - {statement: sls, description: "Shown in the USD statement, at the closing rate", amount: -800}
        - {statement: irs, description: "Left out, being in USD, at the closing rate", amount: -800}
        - {statement: sls, description: "Off the balance sheet: Guarantees", amount: 50}
