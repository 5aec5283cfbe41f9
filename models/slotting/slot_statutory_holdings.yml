models:
  - name: slot_statutory_holdings
    description: >-
      One row per statutory requirement: what is held for it, and the payments that the lender has entered to make a
      shortfall good.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statutory
        data_type: varchar
        description: >-
          The requirement: crr, slr or 45ib.
      - name: required
        data_type: decimal(18,2)
        description: >-
          What must be held, in rupees. Null if the lender gave no figure, and then all that is held is required.
      - name: held
        data_type: decimal(18,2)
        description: The standard assets marked for it, in rupees, at market value where they have one.
      - name: pledged
        data_type: decimal(18,2)
        description: The encumbered part of what is held, in rupees.
      - name: to_be_made_good
        data_type: decimal(18,2)
        description: The event outflows marked for it, in rupees, positive.
      - name: share_of_free
        data_type: double
        description: The share of each unencumbered holding that is required, from 0 to 1.
      - name: share_of_pledged
        data_type: double
        description: The share of each encumbered holding that is kept back for a shortfall, from 0 to 1.
    data_tests:
      - grain:
          name: slot_statutory_holdings_grain
          arguments: {columns: [statutory]}

unit_tests:
  - name: what_is_free_meets_the_requirement_first
    description: >-
      CRR takes 75 of 100. Of 1,000 held for SLR, 400 is pledged, so 700 takes all the 600 that is free and keeps back
      100 / 400 of the rest.
    model: slot_statutory_holdings
    given:
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, statutory: crr, side: inflow, family: money, asset_class: standard, principal: 100, rupees_per_unit: 1}
          - {cohort_id: 2, statutory: slr, side: inflow, family: investments, asset_class: standard, principal: 1000, pledged_share: 0.4, rupees_per_unit: 1}
      - input: ref('slot_booked_gains')
        rows: []
      - input: ref('stg_requirements')
        rows:
          - {statutory: crr, amount: 75}
          - {statutory: slr, amount: 700}
    expect:
      rows:
        - {statutory: crr, held: 100, pledged: 0, share_of_free: 0.75, share_of_pledged: 0}
        - {statutory: slr, held: 1000, pledged: 400, share_of_free: 1, share_of_pledged: 0.25}
