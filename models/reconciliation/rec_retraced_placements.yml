models:
  - name: rec_retraced_placements
    description: >-
      One row for each part that a statement shows, on each basis, with its method, row and estimate. `placement`
      numbers the rows. Amounts are signed, inflows positive.

unit_tests:
  - name: a_provision_and_a_profile
    description: >-
      Loans carry 300 of the ledger's provisions of 400, which leaves 100. The creditors have a profile, which takes the
      place of their rule.
    model: rec_retraced_placements
    given:
      - input: ref('rec_retraced_parts')
        rows:
          - {cohort_id: 1, currency: INR, tags: a, flow: provision, part: dated, is_required: false, amount: 300,
             share: -1}
          - {cohort_id: 2, currency: INR, tags: a, flow: principal, part: undated, is_required: false, amount: 400,
             share: -1}
          - {cohort_id: 3, currency: INR, tags: a, flow: principal, part: undated, is_required: false, amount: 70,
             share: -1}
      - input: ref('rec_retraced_rules')
        rows:
          - {statement: sls, currency: INR, tags: a, method: spread}
      - input: ref('stg_cohorts')
        rows:
          - {cohort_id: 1, head: term_loan, rupees_per_unit: 1}
          - {cohort_id: 2, head: loan_provision}
          - {cohort_id: 3, head: sundry_creditor}
      - input: ref('stg_cohort_estimates')
        rows:
          - {cohort_id: 3, part: undated, statement: sls, estimate_id: 1, terms: "14d:100"}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, statement: sls, terms: "14d:100"}
    expect:
      rows:
        - {head: term_loan, basis: reported, method: spread, amount: -300}
        - {head: loan_provision, basis: reported, method: spread, amount: -100}
        - {head: sundry_creditor, basis: reported, method: profile, amount: -70}
