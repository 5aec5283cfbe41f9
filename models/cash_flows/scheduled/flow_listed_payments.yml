models:
  - name: flow_listed_payments
    description: One row per future row of each schedule that is taken as written, cut short at an option.

unit_tests:
  - name: an_option_takes_what_is_left
    description: 600 is left after 31 October, and at 10% earns 12 in the 73 days to the option.
    model: flow_listed_payments
    given:
      - input: ref('flow_scheduled_terms')
        rows:
          - {position_key: 1, id: a, calendar_id: 1, is_expanded: false, rate: 0.1, scale: 1}
      - input: ref('flow_terms')
        rows:
          - {calendar_id: 1, as_of: 2026-09-30, option_date: 2027-01-12}
      - input: ref('stg_schedules')
        rows:
          - {id: a, due_date: 2026-09-30, principal: 99, interest: 9}
          - {id: a, due_date: 2026-10-31, principal: 400, interest: 8}
          - {id: a, due_date: 2027-10-31, principal: 600, interest: 60}
    expect:
      rows:
        - {due_date: 2026-10-31, principal: 400, interest: 8}
        - {due_date: 2027-01-12, principal: 600, interest: 12}
