models:
  - name: alco_present_values
    description: >-
      What assets less liabilities are expected to pay, discounted on the yield curve. One row per day, and none
      without a curve.

unit_tests:
  - name: contracts_and_ruled_balances_are_netted_by_day
    description: >-
      On a curve at zero, a loan's 500 less 125% of a ruled deposit of 80 leave 400. A slot that is valued by contract
      is not counted again.
    model: alco_present_values
    given:
      - input: ref('alco_curves')
        rows:
          - {curve: yield, days: 365, rate: 0}
      - input: ref('alco_cohort_payments')
        rows:
          - {cohort_id: 1, days: 365, amount: 500}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, side: inflow}
      - input: ref('slot_sensitive')
        rows:
          - {cohort_id: 2, part: undated, bucket: 1y, is_by_contract: false, amount: -80}
          - {cohort_id: 2, part: undated, bucket: 1y, is_by_contract: true, amount: -7}
      - input: ref('alco_bucket_payments')
        rows:
          - {cohort_id: 2, part: undated, bucket: 1y, days: 365, per_rupee: 1.25}
    expect:
      rows:
        - {years: 1, present_value: 400}
