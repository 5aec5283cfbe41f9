models:
  - name: flow_scheduled_terms
    description: >-
      One row per projection that has no closed form. It is expanded from its terms, unless it has a schedule that is
      taken as written.
    data_tests:
      - grain:
          name: flow_scheduled_terms_grain
          arguments: {columns: [position_key, is_unexercised]}

unit_tests:
  - name: a_schedule_of_principal_alone_is_expanded
    description: Both schedules have a rate, but b writes its interest, though as nil. c has a closed form.
    model: flow_scheduled_terms
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('flow_projections')
        rows:
          - {id: a, calendar_id: 1, repayment: schedule, rate: 0.1}
          - {id: b, calendar_id: 1, repayment: schedule, rate: 0.1}
          - {id: c, calendar_id: 2, repayment: bullet, interest_frequency: 1m}
      - input: ref('flow_terms')
        rows:
          - {calendar_id: 1, has_closed_form: false}
          - {calendar_id: 2, has_closed_form: true}
      - input: ref('stg_schedules')
        rows:
          - {id: a, due_date: 2026-09-20}
          - {id: a, due_date: 2026-12-20}
          - {id: b, due_date: 2026-12-20, interest: 0}
    expect:
      rows:
        - {id: a, is_expanded: true, last_paid_on: 2026-09-20}
        - {id: b, is_expanded: false, last_paid_on: null}
