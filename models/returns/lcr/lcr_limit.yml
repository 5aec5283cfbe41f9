models:
  - name: lcr_limit
    description: >-
      One row: the LCR against RBI's minimum, on exact amounts. It has no row for a lender that no minimum binds.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: currency
        data_type: varchar
        description: Always `INR`.
      - name: source
        data_type: varchar
        description: Always `regulation`.
      - name: measure
        data_type: varchar
        description: Always `lcr_pct`.
      - name: bucket
        data_type: varchar
        description: The horizon, as a term such as `30d`.
      - name: value_pct
        data_type: decimal(38, 2)
        description: The ratio, in per cent. Null if nothing flows out.
      - name: limit_pct
        data_type: decimal(18, 2)
        description: RBI's minimum, in per cent.
      - name: shortfall
        data_type: decimal(18, 2)
        description: The liquid assets that are missing, in rupees. Negative if there are more than enough.
      - name: is_breached
        data_type: boolean
        description: Whether there is a shortfall.
      - name: is_warning
        data_type: boolean
        description: Always false, as the minimum has no early warning.

unit_tests:
  - name: a_ratio_that_rounds_to_the_minimum_may_breach_it
    description: >-
      99,999 over 100,000 prints as 100.00%, and is a rupee short. It is tested unless the settings rule it out.
    model: lcr_limit
    given:
      - input: ref('lcr_cells')
        rows:
          - {line: adjusted_hqla, amount: 99999, bucket: weighted}
          - {line: net_cash_outflows, amount: 100000, bucket: weighted}
          - {line: lcr_pct, amount: 100, bucket: weighted}
      - input: ref('stg_lcr_rules')
        rows:
          - {minimum_pct: 100}
      - input: ref('lcr_scope')
        rows:
          - {is_bound: null}
    expect:
      rows:
        - {value_pct: 100, shortfall: 1, is_breached: true}
