models:
  - name: alco_bucket_payments
    description: >-
      One row per cohort, part, bucket and day, with what a rupee pays if the IRS places it by a rule or a profile: its
      rate each year, and itself in the middle of its bucket.
    data_tests:
      - grain:
          name: alco_bucket_payments_grain
          arguments: {columns: [cohort_id, part, bucket, days]}

unit_tests:
  - name: a_rupee_pays_its_rate_each_year
    description: 250 a year on 1,000 is 25%. A rupee placed two years out pays 0.25 after one, and 1.25 after two.
    model: alco_bucket_payments
    given:
      - input: ref('slot_sensitive')
        rows:
          - {cohort_id: 1, part: undated, bucket: 3y, middle_day: 730, is_by_contract: false}
      - input: ref('alco_cohort_values')
        rows:
          - {cohort_id: 1, principal: 1000, yearly_interest: 250, bears_interest: true}
      - input: ref('alco_curves')
        rows: []
    expect:
      rows:
        - {days: 365, per_rupee: 0.25, growth: 1.25}
        - {days: 730, per_rupee: 1.25, growth: 1.25}
