models:
  - name: slot_pieces
    description: >-
      The first step of slotting: the smallest amounts that one rule places, with the tags that choose the rule. One
      row per cohort, flow and part, or two where a statutory requirement covers only some of it. Overdue interest is
      the piece with flow `interest` and part `overdue`, tagged with its age; slot_treatments finds its rule.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: piece_id
        data_type: bigint
        description: The piece's number, which holds for this run only.
      - name: cohort_id
        data_type: ubigint
        description: The contracts or ledger balance in stg_cohorts that the amount belongs to.
      - name: flow
        data_type: varchar
        description: >-
          What the money is: principal, interest, accrued (interest already in the ledger), provision, revaluation
          (market less face value) or recovery (of what devolves).
      - name: part
        data_type: varchar
        description: >-
          How it stands in time: dated, undated, overdue, minimum (a balance that must be kept) or negative (a balance
          on the wrong side).
      - name: portion_from
        data_type: double
        description: >-
          Where the piece begins within the cohort's amount, from 0 to 1. Above 0 only for a surplus over a statutory
          requirement.
      - name: portion_to
        data_type: double
        description: >-
          Where the piece ends within the cohort's amount, from 0 to 1. Below 1 only for what meets a statutory
          requirement.
      - name: direction
        data_type: integer
        description: >-
          1 if the cohort's amount flows in, and -1 if it flows out. A provision or a recovery runs against its
          contract.
      - name: amount
        data_type: decimal(18,2)
        description: The whole piece, in the currency of its statement, with inflows positive.
      - name: held_in
        data_type: varchar
        description: >-
          For a provision or accrued interest, the ledger head that carries it, such as loan_provision. Otherwise null.
      - name: tags
        data_type: varchar
        description: >-
          The words that a rule's heads and tags are matched against, as in `term_loan inflow interest overdue
          overdue_under_7m`.
    data_tests:
      - grain:
          name: slot_pieces_grain
          arguments: {columns: [piece_id]}

unit_tests:
  - name: the_requirement_and_the_excess
    description: >-
      Of 100 held for a requirement of 75, 25 is free. Interest that is 10 months overdue is under 11 months old, and
      under 12.
    model: slot_pieces
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, side: inflow, statutory: crr, asset_class: standard}
          - {cohort_id: 2, side: inflow, asset_class: standard, months_overdue: 10}
      - input: ref('flow_cohort_amounts')
        rows:
          - {cohort_id: 1, flow: principal, part: undated, amount: 100}
          - {cohort_id: 2, flow: interest, part: overdue, amount: 8}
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
        - {amount: 8, tags: interest overdue overdue_under_11m overdue_under_12m}
