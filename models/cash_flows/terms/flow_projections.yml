models:
  - name: flow_projections
    description: >-
      One row per dated position with something still to fall due, and a second without its option where the lender
      estimates how many options are exercised. Those with the same dated terms share a `calendar_id`.

unit_tests:
  - name: an_option_is_projected_both_ways
    description: >-
      With an estimate of exercise, the bond ends at its option and also runs on. 12% is 0.12, and a provision of 250 on
      1,000 is a quarter. An undated position is not projected.
    model: flow_projections
    given:
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, timing: dated, repayment: bullet, principal: 1000, principal_remaining: 800, rate: 12,
             is_marked: false, provision: 250, maturity_date: 2030-01-01, option_date: 2027-01-01}
          - {position_key: 2, timing: undated, principal_remaining: 5}
      - input: ref('stg_estimates')
        rows:
          - {option_exercise_pct: 40}
    expect:
      rows:
        - {is_unexercised: false, balance: 800, rate: 0.12, provision_ratio: 0.25, option_date: 2027-01-01}
        - {is_unexercised: true, balance: 800, rate: 0.12, provision_ratio: 0.25, option_date: null}
