models:
  - name: stg_contract_cohorts
    description: >-
      One row per cohort of positions, with its totals. The grain test also proves that no two cohorts hash alike.
    data_tests:
      - grain:
          name: stg_contract_cohorts_grain
          arguments: {columns: [cohort_id]}

unit_tests:
  - name: a_provision_follows_the_arrears_pro_rata
    description: >-
      Two loans of 100 and 300 make one cohort. A quarter of the first is overdue, so 10 of its provision of 40 are.
      The bond at market value gains 95 - 100 = -5, and its provision is left out.
    model: stg_contract_cohorts
    given:
      - input: ref('stg_positions')
        rows:
          - {head: term_loan, is_marked: false, principal: 100, principal_overdue: 25, provision: 40}
          - {head: term_loan, is_marked: false, principal: 300, principal_overdue: 0, provision: 6}
          - {head: corporate_bond, is_marked: true, principal: 100, market_value: 95, provision: 5}
    expect:
      rows:
        - {head: term_loan, contracts: 2, principal: 400, provision: 46, provision_overdue: 10, revaluation: null}
        - {head: corporate_bond, contracts: 1, principal: 100, provision: null, provision_overdue: null, revaluation: -5}
