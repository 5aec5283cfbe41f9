models:
  - name: alco_reverse_stress
    description: One row per limit on the rupee SLS, with the fall in collections that would break it.

unit_tests:
  - name: a_fall_uses_up_the_headroom
    description: >-
      A gap of 200 may fall to -90, which takes 290. That is 29% of the 1,000 collected so far, or 58% of the bucket's
      own 500. A broken limit needs no fall.
    model: alco_reverse_stress
    given:
      - input: ref('slot_daily_ladder')
        rows:
          - {days: 5, amount: 500, is_collection: true, is_rupee: true, is_contractual: false}
          - {days: 10, amount: 500, is_collection: true, is_rupee: true, is_contractual: false}
      - input: ref('ladder_limits')
        rows:
          - {is_cumulative: true, gap: 200, is_breached: false, statement: sls, basis: reported, currency: INR,
             bucket: 14d, base: 900, limit_pct: 10}
          - {is_cumulative: false, gap: 200, is_breached: false, statement: sls, basis: reported, currency: INR,
             bucket: 14d, base: 900, limit_pct: 10}
          - {is_cumulative: false, gap: -91, is_breached: true, statement: sls, basis: reported, currency: INR,
             bucket: 14d, base: 900, limit_pct: 10}
      - input: ref('stg_buckets')
        rows:
          - {bucket: 7d, ordinal: 1, starts_on: 2026-10-01, ends_on: 2026-10-07, statement: sls}
          - {bucket: 14d, ordinal: 2, starts_on: 2026-10-08, ends_on: 2026-10-14, statement: sls}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {fall_pct: 29}
        - {fall_pct: 58}
        - {fall_pct: 0}
