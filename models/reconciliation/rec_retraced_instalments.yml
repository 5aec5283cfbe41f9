models:
  - name: rec_retraced_instalments
    description: >-
      One row for each day on which a sampled contract pays, with the difference that is `allowed` between the two
      routes.

unit_tests:
  - name: a_called_schedule_and_capitalised_interest
    description: >-
      The schedule is called half way to its second row, which then pays its 60 and half of its interest of 8. The loan
      repays 400, of which 300 is capitalised interest, with 5 more of interest. Half of its principal is provided for.
    model: rec_retraced_instalments
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
      - input: ref('rec_retraced_sample')
        rows:
          - {contract: 1, position_key: 1, schedule_id: S, is_listed_as_due: true, scale: 1, called_on: 2026-10-20,
             matures_on: 2026-10-30}
          - {contract: 2, position_key: 2, provision_ratio: 0.5, matures_on: 2028-09-30}
      - input: ref('stg_schedules')
        rows:
          - {id: S, due_date: 2026-10-10, principal: 40, interest: 10}
          - {id: S, due_date: 2026-10-30, principal: 60, interest: 8}
      - input: ref('rec_retraced_repayments')
        rows:
          - {contract: 2, due_date: 2028-09-30, repaid: 400, principal: 100}
      - input: ref('rec_retraced_interest')
        rows:
          - {contract: 2, paid_on: 2028-09-30, interest: 5}
    expect:
      rows:
        - {position_key: 1, due_date: 2026-10-10, principal: 40, interest: 10, provision: null}
        - {position_key: 1, due_date: 2026-10-20, principal: 60, interest: 4, provision: null}
        - {position_key: 2, due_date: 2028-09-30, principal: 100, interest: 305, provision: 50}
