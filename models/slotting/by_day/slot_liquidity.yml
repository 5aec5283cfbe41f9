models:
  - name: slot_liquidity
    description: >-
      The SLS's slots in rupees, each with the day that it is taken to fall on. A slot has a row as reported, and one as
      the LCR wants it (`is_contractual`), with each counterparty's derivatives on one side. The pledged part of an
      asset is a row of its own, whose `liquidity` is `encumbered`.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: basis
        data_type: varchar
        description: >-
          `reported` with the board's estimates, `contractual` without them, or `own_dates` for what is taken off the
          SLS's dates.
      - name: currency
        data_type: varchar
        description: The currency of the statement that holds it.
      - name: line
        data_type: varchar
        description: The line of the SLS that has it.
      - name: bucket
        data_type: varchar
        description: The bucket of the SLS that holds `slot_date`.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: flow
        data_type: varchar
        description: "`principal`, `interest` or `provision`."
      - name: piece_id
        data_type: bigint
        description: The piece of a cohort that it comes from.
      - name: due_after
        data_type: date
        description: By contract it falls due after this day. Null if no contract dates it.
      - name: due_by
        data_type: date
        description: By contract it falls due on or before this day. Null if no contract dates it.
      - name: slot_date
        data_type: date
        description: The day that decides its bucket.
      - name: is_contractual
        data_type: boolean
        description: True as the LCR counts it, and false as the SLS reports it. Never add the two.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, of contracts that every rule treats alike.
      - name: family
        data_type: varchar
        description: The head's family, such as `funding` or `advances`.
      - name: traits
        data_type: varchar
        description: The head's traits, as words.
      - name: named_lines
        data_type: varchar
        description: The lines that the chart or the extract names for it, as words.
      - name: liquidity
        data_type: varchar
        description: >-
          `hqla` if the LCR's stock counts it, `encumbered` if it is pledged or must be replaced, or else null.
      - name: asset_class
        data_type: varchar
        description: "`standard`, or the class of a non-performing asset."
      - name: is_past_lock_in
        data_type: boolean
        description: A deposit whose lock-in ends within the LCR's horizon.
      - name: is_callable
        data_type: boolean
        description: Others may demand it at once, so the LCR has it on the first day.
      - name: is_in_a_coupon
        data_type: boolean
        description: Accrued interest whose whole coupon has a row too. A statement takes one or the other.
      - name: amount
        data_type: decimal(18, 2)
        description: In rupees, with inflows positive.
      - name: side
        data_type: varchar
        description: "`inflow` or `outflow`."
      - name: tags
        data_type: varchar
        description: The words that the forms' line rules match.
      - name: is_unpromised
        data_type: boolean
        description: No contract promises it, so the LCR never counts it. False on reported rows.
      - name: falls_on
        data_type: date
        description: The day on which it is taken to be paid.

unit_tests:
  - name: each_slot_gets_a_day_and_a_side
    description: >-
      An undated payment of 50 may come on its bucket's first day. A quarter of 100 is pledged. Arrears of 7 never come.
      With one counterparty, 105 to pay and 100 to receive are a net outflow, so both are on that side.
    model: slot_liquidity
    given:
      - input: ref('slot_rupee_amounts')
        rows:
          - {piece_id: 1, side: outflow, amount: -50, tied_share: 0, is_contractual: true, bucket: 14d,
             slot_date: 2026-10-14}
          - {piece_id: 2, side: inflow, amount: 100, tied_share: 0.25, due_by: 2026-10-14, is_contractual: true,
             bucket: 14d, slot_date: 2026-10-14}
          - {piece_id: 3, side: inflow, amount: 7, tied_share: 0, is_contractual: true, bucket: 14d,
             slot_date: 2026-10-14}
          - {piece_id: 4, side: outflow, amount: -105, tied_share: 0, due_by: 2026-10-14, netting_set: a,
             is_contractual: true, bucket: 14d, slot_date: 2026-10-14}
          - {piece_id: 5, side: inflow, amount: 100, tied_share: 0, due_by: 2026-10-14, netting_set: a,
             is_contractual: true, bucket: 14d, slot_date: 2026-10-14}
      - input: ref('slot_unpromised_pieces')
        rows:
          - {piece_id: 3}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 14d, starts_on: 2026-10-08}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_lcr_rules')
        rows:
          - {horizon: 30d}
    expect:
      rows:
        - {piece_id: 1, falls_on: 2026-10-08, side: outflow, liquidity: null, amount: -50}
        - {piece_id: 2, falls_on: 2026-10-14, side: inflow, liquidity: encumbered, amount: 25}
        - {piece_id: 2, falls_on: 2026-10-14, side: inflow, liquidity: null, amount: 75}
        - {piece_id: 3, falls_on: 2999-12-31, side: inflow, liquidity: null, amount: 7}
        - {piece_id: 4, falls_on: 2026-10-14, side: outflow, liquidity: null, amount: -105}
        - {piece_id: 5, falls_on: 2026-10-14, side: outflow, liquidity: null, amount: 100}
