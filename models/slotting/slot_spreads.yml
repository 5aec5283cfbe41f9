models:
  - name: slot_spreads
    description: >-
      One row per step of each fixed spread, a rule's or an estimate's, as a date and a pair of running shares.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: statement
        data_type: varchar
        description: >-
          The ladder: sls for structural liquidity, or irs for interest rate sensitivity.
      - name: priority
        data_type: integer
        description: The slotting rule whose terms these are. Null for an estimate's.
      - name: estimate_id
        data_type: integer
        description: The estimate whose profile this is. Null for a rule's.
      - name: step
        data_type: bigint
        description: The step's place in the terms, from 1.
      - name: slot_date
        data_type: date
        description: The last day of the step's term. Null for non_sensitive.
      - name: share_from
        data_type: double
        description: The share that the earlier steps place, from 0 to 1.
      - name: share_to
        data_type: double
        description: The share placed by the end of this step. An estimate's last step may stop short of 1.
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
