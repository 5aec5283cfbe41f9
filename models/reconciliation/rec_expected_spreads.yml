models:
  - name: rec_expected_spreads
    description: >-
      The amounts that the second route expects of placements that a rule or a profile spreads. One row for each step of
      the spread. A null date is non-sensitive.

unit_tests:
  - name: a_rule_and_a_core
    description: >-
      A rule spreads 200 as 1 to 3. Of a deposit of 100, the SLS expects 75 to stay beyond a year, which reprices at the
      rule's last term. The other 25 is non-sensitive.
    model: rec_expected_spreads
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, terms: "1m:25 5y:75"}
      - input: ref('rec_retraced_placements')
        rows:
          - {placement: 1, method: spread, terms: "14d:1 3m:3", amount: 200}
          - {placement: 2, method: core_of_profile, terms: "non_sensitive:10 3y:90", amount: 100, estimate_id: 1}
      - input: ref('rec_bounded_balances')
        rows: []
    expect:
      rows:
        - {placement: 1, falls_on: 2026-10-14, amount: 50}
        - {placement: 1, falls_on: 2026-12-31, amount: 150}
        - {placement: 2, falls_on: null, amount: 25}
        - {placement: 2, falls_on: 2029-09-30, amount: 75}
