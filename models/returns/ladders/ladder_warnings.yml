models:
  - name: ladder_warnings
    description: >-
      What is legal but suspect, about the inputs, the estimates, the reserves, earned interest and the balances. One
      row per statement and message.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: message
        data_type: varchar
        description: What is doubtful and how to mend it, as the return prints it.
      - name: at_stake
        data_type: decimal(38,2)
        description: >-
          The rupees that may be misplaced, by which the warnings are ordered. Null if no amount can be put on it.

unit_tests:
  - name: a_doubt_about_the_inputs_is_on_both_statements
    description: >-
      Legs of 80 and 20 are left in their own currency, so 100 may be counted twice. A warning about reserves keeps its
      one statement.
    model: ladder_warnings
    given:
      - input: ref('stg_swapped_legs')
        rows:
          - {id: A, amount: 80, is_in_rupees: false}
          - {id: B, amount: 20, is_in_rupees: false}
          - {id: C, amount: 9, is_in_rupees: true}
      - input: ref('stg_notices')
        rows: []
      - input: ref('ladder_estimate_warnings')
        rows: []
      - input: ref('ladder_reserve_warnings')
        rows:
          - {statement: sls, at_stake: 5}
      - input: ref('ladder_interest_warnings')
        rows: []
      - input: ref('ladder_balance_warnings')
        rows: []
    expect:
      rows:
        - {statement: sls, at_stake: 100}
        - {statement: irs, at_stake: 100}
        - {statement: sls, at_stake: 5}
