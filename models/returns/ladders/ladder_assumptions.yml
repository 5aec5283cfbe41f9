models:
  - name: ladder_assumptions
    description: >-
      The assumptions and defaults that placed principal, as the return lists them. One row per statement, currency,
      head and treatment.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: currency
        data_type: varchar
        description: The currency of the statement that shows the amount, as an ISO code.
      - name: kind
        data_type: varchar
        description: lender for the lender's own estimate, or default for what Almanac did without one.
      - name: head
        data_type: varchar
        description: What the balance is, as the chart of accounts names it.
      - name: treatment
        data_type: varchar
        description: What was assumed, in words for the reader of the return.
      - name: reference
        data_type: varchar
        description: The lender's approval, or RBI's text for a default.
      - name: amount
        data_type: decimal(18,2)
        description: The principal that it placed, in the currency of the statement, positive on either side.
    data_tests:
      - grain:
          name: ladder_assumptions_grain
          arguments: {columns: [statement, currency, kind, head, treatment, reference]}

unit_tests:
  - name: an_estimate_and_a_default
    description: >-
      The lender's estimate placed 60 + 40 of creditors, and a default placed 9. The rule alone placed the 500, which
      is not listed.
    model: ladder_assumptions
    given:
      - input: ref('slot_placements')
        rows:
          - {basis: reported, cohort_id: 1, flow: principal, estimate_id: 1, amount: -60}
          - {basis: reported, cohort_id: 1, flow: principal, estimate_id: 1, amount: -40}
          - {basis: reported, cohort_id: 1, flow: principal, part: undated, is_default: true, terms: first, citation: Annex II, amount: -9}
          - {basis: reported, cohort_id: 1, flow: principal, is_default: false, amount: -500}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: sundry_creditor}
      - input: ref('stg_requirements')
        rows: []
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, description: Within a month, approval: ALCO/1}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {kind: lender, treatment: Within a month, reference: ALCO/1, amount: 100}
        - {kind: default, treatment: "No dates and no assumption: in the first bucket", reference: Annex II, amount: 9}
