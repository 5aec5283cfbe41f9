models:
  - name: flow_terms
    description: >-
      One row per distinct set of dated terms, and whether it has a closed form. Contracts share these, so their dates
      are worked out once. The grain test also proves that no two hash alike.
    data_tests:
      - grain:
          name: flow_terms_grain
          arguments: {columns: [calendar_id]}

unit_tests:
  - name: one_cycle_has_a_closed_form
    description: >-
      Two bullets with monthly interest share one set of terms, on that cycle. Quarterly instalments with monthly
      interest have two cycles, and a moratorium capitalises, so neither has a closed form.
    model: flow_terms
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('flow_projections')
        rows:
          - {calendar_id: 1, repayment: bullet, is_flat: false, interest_frequency: 1m}
          - {calendar_id: 1, repayment: bullet, is_flat: false, interest_frequency: 1m}
          - {calendar_id: 2, repayment: equal_principal, is_flat: false, frequency: 3m, interest_frequency: 1m}
          - {calendar_id: 3, repayment: emi, is_flat: false, frequency: 1m, capitalised_until: 2026-12-31}
    expect:
      rows:
        - {calendar_id: 1, frequency: 1m, has_closed_form: true}
        - {calendar_id: 2, frequency: 3m, has_closed_form: false}
        - {calendar_id: 3, frequency: 1m, has_closed_form: false}
