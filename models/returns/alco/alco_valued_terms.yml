models:
  - name: alco_valued_terms
    description: >-
      One row per valued contract with a closed form that is not among `alco_level_loans`, with the `n` due dates before
      its end or reset. One whose option is partly exercised has a row for each outcome, with its `share`.

unit_tests:
  - name: an_option_is_weighed_both_ways
    description: >-
      A quarter of options are exercised. Two dues come before that end of 20 November. The rest run on, but reset on 10
      December, after three.
    model: alco_valued_terms
    given:
      - input: ref('flow_closed_forms')
        rows:
          - {position_key: 1, cohort_id: 1, is_unexercised: false, ends_on: 2026-11-20,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
          - {position_key: 1, cohort_id: 1, is_unexercised: true, ends_on: 2030-01-05,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('slot_valued_cohorts')
        rows:
          - {cohort_id: 1, has_estimates: true, exercised: 0.25}
      - input: ref('slot_valued_contracts')
        rows:
          - {position_key: 1, reprices_on: 2026-12-10}
    expect:
      rows:
        - {share: 0.25, reset_on: null, n: 2}
        - {share: 0.75, reset_on: 2026-12-10, n: 3}
