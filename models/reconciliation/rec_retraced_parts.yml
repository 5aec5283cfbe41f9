models:
  - name: rec_retraced_parts
    description: >-
      One row for each flow and part of a cohort, or two where a share is required for the CRR or SLR, with the tags
      that rules look for. `amount` is the whole part's, and `share` is this row's, with inflows positive.

unit_tests:
  - name: arrears_and_a_required_share
    description: >-
      Of 100, arrears are 20. A quarter of the other 80 is required. Interest is never required, and has no amount yet.
    model: rec_retraced_parts
    given:
      - input: ref('stg_run')
        rows:
          - {elections: ""}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, tags: bill, side: inflow, timing: dated, principal_overdue: 20, months_overdue: 2}
      - input: ref('rec_retraced_cohorts')
        rows:
          - {cohort_id: 1, net_principal: 100, required_share: 0.25}
      - input: ref('stg_cohort_estimates')
        rows: []
    expect:
      rows:
        - {tags: bill principal dated required, amount: 80, share: 0.25, arrears_months: null}
        - {tags: bill principal dated, amount: 80, share: 0.75, arrears_months: null}
        - {tags: bill principal overdue, amount: 20, share: 1, arrears_months: 2}
        - {tags: bill interest dated, amount: null, share: 1, arrears_months: null}
