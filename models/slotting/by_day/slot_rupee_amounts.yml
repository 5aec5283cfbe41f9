models:
  - name: slot_rupee_amounts
    description: >-
      The SLS's slots in rupees, one row per slot on each of two footings: as reported, with the coupons that the SLS
      leaves out, and as the LCR wants them (`is_contractual`). `tied_share` is the part that is pledged or must be
      replaced.

unit_tests:
  - name: each_slot_stands_twice_in_rupees
    description: >-
      A deposit of 10 dollars at 80 is 800 on both footings, a quarter of it pledged. A borrowing of 100 is reported in
      1y, and by contract is due in 14d.
    model: slot_rupee_amounts
    given:
      - input: ref('slots')
        rows:
          - {piece_id: 1, bucket: 7d, amount: 10, statement: sls, basis: reported}
          - {piece_id: 2, bucket: 1y, amount: -100, statement: sls, basis: reported}
      - input: ref('slot_own_dates')
        rows:
          - {statement: sls, basis: own_dates, piece_id: 2, bucket: 14d, amount: -100, is_left_out: false}
      - input: ref('slot_treatments')
        rows:
          - {piece_id: 1, cohort_id: 1, statement: sls, portion_from: 0, portion_to: 1}
          - {piece_id: 2, cohort_id: 2, statement: sls, portion_from: 0, portion_to: 1}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, rupees_per_unit: 80, pledged_share: 0.25}
          - {cohort_id: 2, rupees_per_unit: 1}
    expect:
      rows:
        - {is_contractual: false, bucket: 7d, amount: 800, tied_share: 0.25}
        - {is_contractual: true, bucket: 7d, amount: 800, tied_share: 0.25}
        - {is_contractual: false, bucket: 1y, amount: -100, tied_share: 0}
        - {is_contractual: true, bucket: 14d, amount: -100, tied_share: 0}
