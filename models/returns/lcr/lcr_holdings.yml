models:
  - name: lcr_holdings
    description: One row per high quality liquid asset, at its value after encumbrance, statutory caps and haircut.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: id
        data_type: varchar
        description: The contract's id in the extract. Null for a ledger balance.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, of contracts that every rule treats alike.
      - name: gl_code
        data_type: varchar
        description: The ledger account that holds it.
      - name: counterparty
        data_type: varchar
        description: The other party, as the extract spells it.
      - name: head
        data_type: varchar
        description: The balance-sheet head that it is held under.
      - name: statutory
        data_type: varchar
        description: "The requirement that it is held for: `45ib`, `crr` or `slr`. Null if none."
      - name: hqla_haircut
        data_type: double
        description: Its haircut, in per cent.
      - name: ledger_amount
        data_type: decimal(38, 2)
        description: What the ledger holds for it, in rupees.
      - name: is_unpriced
        data_type: boolean
        description: A security with no market value, taken at the lower of face and book value.
      - name: worth
        data_type: decimal(38, 2)
        description: Its market value, in rupees.
      - name: tied_up
        data_type: decimal(18, 2)
        description: The part of its worth that is pledged or is a minimum balance, in rupees.
      - name: unweighted
        data_type: decimal(18, 2)
        description: What the stock counts before the haircut, in rupees.
      - name: weighted
        data_type: decimal(18, 2)
        description: What the stock counts after the haircut, in rupees.
      - name: weighted_required
        data_type: decimal(18, 2)
        description: The part of `weighted` that meets section 45-IB, in rupees.
    data_tests:
      - holds:
          name: no_asset_counts_above_its_worth
          arguments:
            condition: weighted <= unweighted and unweighted <= worth

unit_tests:
  - name: only_part_of_a_requirement_counts
    description: >-
      Section 45-IB requires 70, and a deposit meets 20. Of 100 in securities, 80% of the other 50 counts, and the 50
      beyond it. An SLR holding with no stated requirement is all required. A bond has 60 free, less 15%.
    model: lcr_holdings
    given:
      - input: ref('lcr_valued_holdings')
        rows:
          - {id: approved, statutory: 45ib, tied_up: 0, hqla_haircut: 0, worth: 100}
          - {id: reserve, statutory: slr, tied_up: 0, hqla_haircut: 0, worth: 100}
          - {id: bond, tied_up: 40, hqla_haircut: 15, worth: 100}
      - input: ref('slot_pieces')
        rows:
          - {cohort_id: 1, tags: required, flow: principal, portion_to: 1, amount: 20}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, statutory: 45ib, rupees_per_unit: 1}
      - input: ref('stg_requirements')
        rows:
          - {statutory: 45ib, amount: 70}
      - input: ref('stg_lcr_rules')
        rows:
          - {statutory_pct: 80}
    expect:
      rows:
        - {id: approved, unweighted: 90, weighted: 90, weighted_required: 40}
        - {id: reserve, unweighted: 0, weighted: 0, weighted_required: 0}
        - {id: bond, unweighted: 60, weighted: 51, weighted_required: 0}
