models:
  - name: slot_spreads
    description: >-
      Each step of each fixed spread, of a rule or of an estimate, as a date and a pair of running shares.
    data_tests:
      - grain:
          name: slot_spreads_grain
          arguments: {columns: [statement, priority, estimate_id, step]}
      - holds:
          name: spreads_stay_within_the_whole
          arguments:
            condition: share_from between 0 and share_to and share_to <= 1

unit_tests:
  - name: weights_and_per_cent
    description: A rule's weights share the whole. An estimate of 5% places only that.
    model: slot_spreads
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_rules')
        rows:
          - {statement: sls, priority: 10, method: spread, terms: "7d:1 last:3"}
      - input: ref('stg_estimates')
        rows:
          - {statement: sls, estimate_id: 1, terms: "1m:5"}
    expect:
      rows:
        - {slot_date: 2026-10-07, share_from: 0, share_to: 0.25}
        - {slot_date: 2999-12-31, share_from: 0.25, share_to: 1}
        - {slot_date: 2026-10-31, share_from: 0, share_to: 0.05}
