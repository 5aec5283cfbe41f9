models:
  - name: analysis_study_positions
    description: >-
      One row per contract and date, with the principal that its schedule leaves at the study's next date. As written it
      holds one date; `study` stacks those of every date in its place.

unit_tests:
  - name: a_schedule_leaves_what_is_due_after_the_next_date
    description: Of 100, 10 is due by the next date, which leaves 40 + 50.
    model: analysis_study_positions
    given:
      - input: ref('stg_positions')
        rows:
          - {position_key: 1}
          - {position_key: 2}
      - input: ref('flow_contract_payments')
        rows:
          - {due_date: 2026-10-31, principal: 10, position_key: 1}
          - {due_date: 2026-11-01, principal: 40, position_key: 1}
          - {due_date: 2026-12-01, principal: 50, position_key: 1}
      - input: ref('analysis_study_dates')
        rows:
          - {next_date: 2026-10-31}
    expect:
      rows:
        - {scheduled: 90}
        - {scheduled: 0}
