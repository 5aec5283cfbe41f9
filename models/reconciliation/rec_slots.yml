models:
  - name: rec_slots
    description: >-
      One row for each slot, with its cohort and, if the second route says that it follows other balances, the placement
      that is its `follower`.

unit_tests:
  - name: only_the_required_share_follows
    description: The required 60 of a holding follows the deposits, and its surplus of 40 does not.
    model: rec_slots
    given:
      - input: ref('slots')
        rows:
          - {statement: sls, basis: reported, currency: INR, piece_id: 1, amount: 60}
          - {statement: sls, basis: reported, currency: INR, piece_id: 2, amount: 40}
      - input: ref('slot_pieces')
        rows:
          - {piece_id: 1, cohort_id: 1, flow: principal, part: dated, tags: principal required}
          - {piece_id: 2, cohort_id: 1, flow: principal, part: dated, tags: principal}
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 7, statement: sls, basis: reported, currency: INR, cohort_id: 1, flow: principal, part: dated,
             is_required: true, method: statutory}
    expect:
      rows:
        - {amount: 60, follower: 7}
        - {amount: 40, follower: null}
