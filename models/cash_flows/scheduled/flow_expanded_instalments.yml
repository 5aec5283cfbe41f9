models:
  - name: flow_expanded_instalments
    description: >-
      One row per instalment of each expanded projection that is not a schedule. `repaid` is `principal` with the
      capitalised interest that goes with it.

unit_tests:
  - name: capitalised_interest_is_repaid_pro_rata
    description: 1,000 has grown to 1,250. Each of two equal parts repays 625, of which 500 is principal.
    model: flow_expanded_instalments
    given:
      - input: ref('flow_expanded_contracts')
        rows:
          - {position_key: 1, is_unexercised: false, calendar_id: 1, balance: 1000}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, is_emi: false, grace_dues: 0, dues_before_maturity: 1, last_due_date: 2026-11-05,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_capitalisations')
        rows:
          - {position_key: 1, is_unexercised: false, is_last: true, owed: 1250}
    expect:
      rows:
        - {due_date: 2026-10-05, principal: 500, repaid: 625}
        - {due_date: 2026-11-05, principal: 500, repaid: 625}
