models:
  - name: rec_retraced_interest
    description: >-
      One row for each span in which a sampled contract's balance stands still, with the interest that it earns and the
      day on which that is paid.

unit_tests:
  - name: a_repayment_within_a_period
    description: >-
      At 50% a year, 200 earns 25 in the quarter to 30 September, and the 100 left earns 12.50 in the next. Both are
      paid on the half-yearly date.
    model: rec_retraced_interest
    given:
      - input: ref('rec_retraced_sample')
        rows:
          - {contract: 1, as_of: 2026-07-31, repayment: equal_principal, rate: 0.5, day_count: 30/360,
             interest_period: 6m}
      - input: ref('rec_retraced_periods')
        rows:
          - {contract: 1, role: interest, is_first: true, starts_on: 2026-06-30, due_date: 2026-12-30, stretch: 1}
      - input: ref('rec_retraced_repayments')
        rows:
          - {contract: 1, due_date: 2026-09-30, repaid: 100}
          - {contract: 1, due_date: 2026-12-30, repaid: 100}
    expect:
      rows:
        - {since: 2026-06-30, paid_on: 2026-12-30, interest: 25}
        - {since: 2026-09-30, paid_on: 2026-12-30, interest: 12.5}
