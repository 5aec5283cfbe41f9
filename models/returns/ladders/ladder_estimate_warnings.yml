models:
  - name: ladder_estimate_warnings
    description: >-
      Estimates that move what an annex fixes, that cover wholesale deposits, or that moved nothing. One row per
      statement and message.

unit_tests:
  - name: each_doubtful_estimate
    description: >-
      The first overrides 250. The second covers 900 of deposits above the wholesale ceiling, beside 100 within it. The
      third is used nowhere.
    model: ladder_estimate_warnings
    given:
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1}
          - {estimate_id: 2}
          - {estimate_id: 3}
      - input: ref('stg_run')
        rows:
          - {wholesale_above: 500, may_raise_wholesale: false}
      - input: ref('ladder_overrides')
        rows:
          - {estimate_id: 1, amount: 250}
      - input: ref('slot_placements')
        rows:
          - {estimate_id: 1}
          - {estimate_id: 2, basis: reported, cohort_id: 1, flow: principal, part: dated, amount: -100}
          - {estimate_id: 2, basis: reported, cohort_id: 2, flow: principal, part: dated, amount: -900}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_deposit, size_ceiling: 500, rupees_per_unit: 1}
          - {cohort_id: 2, head: term_deposit, size_ceiling: 1000, rupees_per_unit: 1}
    expect:
      rows:
        - {at_stake: 250}
        - {at_stake: 900}
        - {at_stake: null}
