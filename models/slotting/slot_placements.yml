models:
  - name: slot_placements
    description: >-
      The pieces that each statement shows, with the lender's estimate where one applies. The `contractual` basis
      leaves out the estimates that move dated flows.
    data_tests:
      - grain:
          name: slot_placements_grain
          arguments: {columns: [statement, basis, piece_id]}

unit_tests:
  - name: provisions_are_not_counted_twice
    description: Of 17 in the ledger, 14 goes with the contracts and 3 is left.
    model: slot_placements
    given:
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, piece_id: 1, cohort_id: 1, flow: principal, part: undated, currency: INR, method: spread, amount: -17}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: loan_provision}
      - input: ref('slot_held_by_contract')
        rows:
          - {statement: sls, head: loan_provision, amount: -14}
      - input: ref('stg_cohort_estimates')
        rows: []
    expect:
      rows:
        - {basis: reported, amount: -3}
