models:
  - name: rec_buckets
    description: >-
      One row for each row and bucket of each form, on each basis: both routes' amounts, and what any cohort has in the
      wrong place.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: sls or irs.
      - name: basis
        data_type: varchar
        description: reported, or contractual for the form without the estimates that move dated flows.
      - name: currency
        data_type: varchar
        description: >-
          The currency of the form: INR, or one that has a statement of its own.
      - name: line
        data_type: varchar
        description: The row of the form.
      - name: bucket
        data_type: varchar
        description: The column of the form. Null if the second route's date is in none.
      - name: expected
        data_type: decimal(18,2)
        description: >-
          The second route's amount in the form's currency, inflows positive. Balances that follow others are left out.
      - name: shown
        data_type: decimal(18,2)
        description: The slots' amount, likewise.
      - name: misplaced
        data_type: decimal(18,2)
        description: >-
          The differences of the cohorts that are beyond their allowance, signs aside. Anything but nil fails the gate.

unit_tests:
  - name: cohorts_cannot_offset
    description: >-
      Each bucket has the 100 that it should, but from the other cohort. Both cohorts are 100 out in both buckets.
    model: rec_buckets
    given:
      - input: ref('stg_buckets')
        rows:
          - {statement: sls, ordinal: 1, bucket: 1m, ends_on: 2026-10-31}
          - {statement: sls, ordinal: 2, bucket: 3m, ends_on: 2026-12-31}
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 1, statement: sls, cohort_id: 1, flow: principal, rounding: 0, reprices_by: 2026-10-31}
          - {placement: 2, statement: sls, cohort_id: 2, flow: principal, rounding: 0}
      - input: ref('rec_expected_dues')
        rows:
          - {placement: 1, falls_on: 2026-12-31, amount: 100}
      - input: ref('rec_expected_spreads')
        rows:
          - {placement: 2, falls_on: 2026-11-01, amount: 100}
      - input: ref('rec_slots')
        rows:
          - {statement: sls, cohort_id: 1, flow: principal, bucket: 3m, amount: 100}
          - {statement: sls, cohort_id: 2, flow: principal, bucket: 1m, amount: 100}
    expect:
      rows:
        - {bucket: 1m, expected: 100, shown: 100, misplaced: 200}
        - {bucket: 3m, expected: 100, shown: 100, misplaced: 200}
