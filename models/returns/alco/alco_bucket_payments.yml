models:
  - name: alco_bucket_payments
    description: >-
      What a rupee pays if the IRS places it by a rule or a profile: its rate each year, and itself in the middle of
      its bucket.
    data_tests:
      - grain:
          name: alco_bucket_payments_grain
          arguments: {columns: [cohort_id, part, bucket, days]}
