models:
  - name: ladder_portal_slots
    description: The reported slots, by the portal's row. One row per slot, or per part of a slot that follows a pool.
    config: {access: public, contract: {enforced: true}}
    columns:
      - {name: statement, data_type: varchar, description: "`sls` or `irs`."}
      - {name: code, data_type: varchar, description: "The portal's row. Null if no rule fits, which fails the gate."}
      - {name: line, data_type: varchar, description: The line of the Directions' form that holds it.}
      - {name: bucket, data_type: varchar, description: "The time band, named for its upper edge."}
      - {name: piece_id, data_type: bigint, description: The piece that it is part of.}
      - {name: gl_code, data_type: varchar, description: "The ledger account. Null off the balance sheet."}
      - {name: head, data_type: varchar, description: What the balance is.}
      - {name: flow, data_type: varchar, description: "`principal`, `interest` or `provision`."}
      - {name: due_after, data_type: date, description: The day before the interval in which it falls due by contract.}
      - {name: due_by, data_type: date, description: The last day of that interval. Null if it has no dates.}
      - {name: needs, data_type: varchar, description: "The columns that it lacks, which would place it better."}
      - {name: amount, data_type: "decimal(18,2)", description: "Rupees, inflows positive."}

unit_tests:
  - name: a_fee_follows_its_pool_into_each_row
    description: Banks hold 200 of 300, so they take two thirds of a fee of 10, which is 6.67. Insurers take 3.33.
    model: ladder_portal_slots
    given:
      - input: ref('ladder_portal_placements')
        rows:
          - {statement: sls, line: l, bucket: 1y, leads: "[p]", code: Y550, amount: -200}
          - {statement: sls, line: l, bucket: 1y, leads: "[p]", code: Y580, amount: -100}
          - {statement: sls, line: l, bucket: 1y, follows: p, code: Y680, needs: secured, amount: 10}
    expect:
      rows:
        - {code: Y550, needs: null, amount: -200}
        - {code: Y580, needs: null, amount: -100}
        - {code: Y550, needs: null, amount: 6.67}
        - {code: Y580, needs: null, amount: 3.33}
