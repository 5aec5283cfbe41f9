models:
  - name: slot_pieces
    description: >-
      The smallest amounts that one rule places: a flow of a part of a cohort, split where a statutory requirement
      covers only some of it. Signed, with inflows positive.
    data_tests:
      - grain:
          name: slot_pieces_grain
          arguments: {columns: [piece_id]}

unit_tests:
  - name: the_requirement_and_the_excess
    description: Of 100 held for a requirement of 75, 25 is free.
    model: slot_pieces
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, side: inflow, statutory: crr, asset_class: standard, principal: 100, rupees_per_unit: 1}
      - input: ref('flow_cohort_amounts')
        rows:
          - {cohort_id: 1, flow: principal, part: undated, amount: 100}
      - input: ref('slot_statutory_holdings')
        rows:
          - {statutory: crr, share_of_free: 0.75, share_of_pledged: 0}
      - input: ref('slot_booked_gains')
        rows: []
      - input: ref('stg_cohort_estimates')
        rows: []
    expect:
      rows:
        - {amount: 75, tags: principal undated required}
        - {amount: 25, tags: principal undated}
