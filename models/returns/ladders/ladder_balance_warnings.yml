models:
  - name: ladder_balance_warnings
    description: >-
      Balances that do not fit each other: provisions above the NPAs, repayments above their commitments, and a
      discount taken off paper that is repaid at face value. One row per statement and message.

unit_tests:
  - name: balances_that_do_not_fit
    description: >-
      Provisions of 130 exceed NPAs of 100 by 30. Commitments lend 400 and repay 1,000, which is 600 more. A discount
      of 7 lowers paper that bears no interest.
    model: ladder_balance_warnings
    given:
      - input: ref('stg_run')
        rows:
          - {tolerance: 1}
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, currency: INR, piece_id: 1, amount: 100}
          - {statement: sls, basis: reported, currency: INR, piece_id: 2, amount: -130}
          - {statement: sls, basis: reported, currency: INR, piece_id: 3, head: loan_commitment, amount: -400}
          - {statement: sls, basis: reported, currency: INR, piece_id: 4, head: commitment_repayment, amount: 1000}
      - input: ref('slot_treatments')
        rows:
          - {statement: sls, piece_id: 1, cohort_id: 1, tags: npa}
          - {statement: sls, piece_id: 2, cohort_id: 1, method: follow_npas}
          - {statement: sls, piece_id: 3, cohort_id: 1, flow: principal}
          - {statement: sls, piece_id: 4, cohort_id: 1, flow: principal}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, rupees_per_unit: 1}
          - {cohort_id: 2, pool: p, origin: contracts, family: funding, timing: dated}
          - {cohort_id: 3, pool: p, origin: adjustment, gl_code: D, rupees_per_unit: 1}
      - input: ref('flow_cohort_amounts')
        rows: []
      - input: ref('slot_placements')
        rows:
          - {statement: sls, basis: reported, cohort_id: 3, flow: principal, amount: 7}
      - input: ref('stg_accounts')
        rows:
          - {gl_code: D, name: Discount}
    expect:
      rows:
        - {at_stake: 30}
        - {at_stake: 600}
        - {at_stake: 7}
