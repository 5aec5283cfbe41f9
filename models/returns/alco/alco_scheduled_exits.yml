models:
  - name: alco_scheduled_exits
    description: >-
      One row per exit day and accrual of each of `alco_valued_schedules`, with what it would pay if it were prepaid or
      withdrawn then.

unit_tests:
  - name: a_leaver_settles_a_listed_row_pro_rata
    description: 1,000 earns 12 in 60 days, so 3 by day 15 and 9 by day 45.
    model: alco_scheduled_exits
    given:
      - input: ref('alco_valued_schedules')
        rows:
          - {position_key: 1, is_unexercised: false, as_of: 2026-09-30, yearly_survival: 0.9, is_expanded: false}
      - input: ref('flow_scheduled_payments')
        rows:
          - {position_key: 1, is_unexercised: false, due_date: 2026-11-29, principal: 1000, interest: 12}
      - input: ref('flow_expanded_accruals')
        rows: []
    expect:
      rows:
        - {days: 15, amount: 1003}
        - {days: 45, amount: 1009}
