models:
  - name: flow_repayment_dates
    description: >-
      One row per projection whose payments are worked out from its terms, with the first and last days on which it
      repays.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: first_on
        data_type: date
        description: The first day on which principal falls due.
      - name: ends_on
        data_type: date
        description: The day of the last payment.
      - name: is_rounded
        data_type: boolean
        description: Its instalments are listed to the paisa, so an earlier one may have rounded to nothing.

unit_tests:
  - name: grace_delays_the_first_repayment
    description: >-
      With dues on the 5th and two of grace, principal starts on 5 December. The expanded contract pays only interest in
      October.
    model: flow_repayment_dates
    given:
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, is_amortising: true, grace_dues: 2,
             cycle: "{is_monthly: true, origin: 24320, step: 1, day: 5}"}
      - input: ref('flow_contracts')
        rows:
          - {position_key: 1, calendar_id: 1, ends_on: 2027-09-05}
      - input: ref('flow_expanded_payments')
        rows:
          - {position_key: 2, due_date: 2026-10-31, principal: 0}
          - {position_key: 2, due_date: 2026-11-10, principal: 50}
    expect:
      rows:
        - {position_key: 1, first_on: 2026-12-05, ends_on: 2027-09-05}
        - {position_key: 2, first_on: 2026-11-10, ends_on: 2026-11-10}
