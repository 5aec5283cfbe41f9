models:
  - name: alco_rate_risk
    description: >-
      Rate-sensitive amounts with their rupee duration and the part that reprices within a year. One row per side, head
      and bucket, for the trading book and the rest.

unit_tests:
  - name: contracts_speak_for_themselves_and_the_rest_by_bucket
    description: >-
      Loans of 100 have their contracts' duration of 2, and a quarter of the year at a new rate. Deposits of 80 are
      repaid in the middle of the year, so at no interest their duration is a half.
    model: alco_rate_risk
    given:
      - input: ref('slot_sensitive')
        rows:
          - {cohort_id: 1, side: inflow, is_by_contract: true, amount: 100, part: dated, bucket: 1y, middle_day: 182.5,
             is_within_a_year: true}
          - {cohort_id: 2, side: outflow, is_by_contract: false, amount: -80, part: dated, bucket: 1y,
             middle_day: 182.5, is_within_a_year: true}
      - input: ref('alco_cohort_values')
        rows:
          - {cohort_id: 1, modified_duration: 2, repriced_share: 0.25}
          - {cohort_id: 2}
      - input: ref('alco_bucket_payments')
        rows:
          - {cohort_id: 2, part: dated, bucket: 1y, days: 182.5, growth: 1, present_value: 1}
    expect:
      rows:
        - {amount: 100, rupee_duration: 200, repriced_by_gaps: 50, repriced_by_contracts: 25}
        - {amount: 80, rupee_duration: 40, repriced_by_gaps: -40, repriced_by_contracts: -40}
