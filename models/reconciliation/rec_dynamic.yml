models:
  - name: rec_dynamic
    description: >-
      One row: the dynamic statement's cumulative gap against the SLS's, at the last bucket's end that they share.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: item
        data_type: varchar
        description: The two figures that are compared, and the bucket.
      - name: expected
        data_type: decimal(18,2)
        description: >-
          The SLS's cumulative gap with the plan, its reserves and any coupons, in rupees, inflows positive.
      - name: shown
        data_type: decimal(18,2)
        description: The dynamic statement's cumulative gap.
      - name: difference
        data_type: decimal(18,2)
        description: Shown less expected. Anything but nil fails the statement's gate.

unit_tests:
  - name: the_gap_with_the_plan
    description: >-
      The SLS's 100, a plan of 50 within six months, reserves of -5, and a coupon of 8 in place of the 3 accrued, make
      150.
    model: rec_dynamic
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, bucket: 6m, ends_on: 2027-03-31}
          - {statement: dynamic, bucket: 6m, ends_on: 2027-03-31}
      - input: ref('dynamic_plan_days')
        rows:
          - {falls_on: 2027-03-31, amount: 50}
          - {falls_on: 2027-04-01, amount: 70}
      - input: ref('dynamic_reserves_kept')
        rows:
          - {falls_on: 2026-11-01, amount: -5}
      - input: ref('slot_liquidity')
        rows:
          - {falls_on: 2026-12-01, is_contractual: false, currency: INR, is_in_a_coupon: true, amount: 3}
          - {falls_on: 2026-12-01, is_contractual: false, currency: INR, basis: own_dates, amount: 8}
      - input: ref('ladder_totals')
        rows:
          - {statement: sls, basis: reported, currency: INR, bucket: 6m, cumulative_mismatch: 100}
      - input: ref('dynamic_cells')
        rows:
          - {bucket: 6m, line: cumulative_mismatch, amount: 149}
    expect:
      rows:
        - {expected: 150, difference: -1}
