models:
  - name: flow_closed_forms
    description: >-
      One row per projection with a closed form, with all that the macro `balances_of` needs to find its balance after
      any due date.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: is_unexercised
        data_type: boolean
        description: >-
          The projection ignores the option. It exists only where the lender estimates how many options are exercised.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: factor_id
        data_type: ubigint
        description: Its rows of `flow_calendar_factors`. Null if its periods are even.
      - name: balance
        data_type: decimal(18, 2)
        description: Principal that is not overdue at the reporting date, in the cohort's currency.
      - name: rate
        data_type: double
        description: The yearly rate on the balance, as a fraction. It is nil under a flat rate.
      - name: flat_interest
        data_type: double
        description: A year's interest, where it is charged on the amount first lent.
      - name: grace_offset
        data_type: double
        description: What the grace period adds to the closed form of interest paid.
      - name: present_value
        data_type: double
        description: For an EMI, the value on due date 1 of its balance, and of the instalments that grace skips.
      - name: instalment
        data_type: double
        description: The EMI, or else the principal that each due date repays.
      - name: ends_on
        data_type: date
        description: >-
          The day of the last payment: at maturity, at an option, or when the balance is cleared.
      - name: accrued_interest
        data_type: decimal(18, 2)
        description: Interest accrued at the reporting date, as the extract states it.
      - name: provision_ratio
        data_type: double
        description: The provision on each rupee of principal.
      - name: revaluation_ratio
        data_type: double
        description: Market value less face value, on each rupee of principal.
      - name: interest
        data_type: decimal(18, 2)
        description: All interest that is still to fall due.
      - name: is_emi
        data_type: boolean
        description: Each instalment is one amount, of interest and principal together.
      - name: is_cumulative
        data_type: boolean
        description: Interest compounds, and is paid at the end.
      - name: pays_at_end
        data_type: boolean
        description: There is only one payment.
      - name: cycle
        data_type: struct(is_monthly boolean, origin integer, step integer, day integer)
        description: The calendar of payments, which `cycle_date` reads. Null if there is only one payment.
      - name: cycle_id
        data_type: ubigint
        description: The same for every contract with that calendar of payments.
      - name: periods
        data_type: double
        description: How many times a year interest is paid or compounded.
      - name: day_count
        data_type: varchar
        description: How days are counted. Null means that every whole cycle is equally long.
      - name: starts_on
        data_type: date
        description: The day from which the first period earns.
      - name: first_years
        data_type: double
        description: The length of the first period, in years.
      - name: cycle_years
        data_type: double
        description: The length of each later period, in years. Null if they differ.
      - name: grace_dues
        data_type: integer
        description: How many due dates pay interest alone.
      - name: is_level
        data_type: boolean
        description: It is an EMI that bears interest and has no grace, so every payment but the last is the same.
      - name: log_growth
        data_type: double
        description: For an EMI with even periods, the logarithm of a rupee's growth in one.
      - name: perpetuity
        data_type: double
        description: With even periods, the value on due date 1 of a rupee on every due date for ever.
      - name: float_balance
        data_type: double
        description: The balance, converted once for the formulas.
      - name: float_interest
        data_type: double
        description: The interest, converted once for the formulas.

unit_tests:
  - name: a_contract_takes_its_calendar
    description: >-
      A quarterly cycle has 4 periods a year. At 25% a year, a rupee now and each quarter is worth 1 + 1 / 0.0625 = 17.
      An EMI with grace is not level.
    model: flow_closed_forms
    given:
      - input: ref('flow_contracts')
        rows:
          - {calendar_id: 1, rate: 0.25}
      - input: ref('flow_calendars')
        rows:
          - {calendar_id: 1, is_emi: true, grace_dues: 1, cycle_years: 0.25,
             cycle: "{is_monthly: true, origin: 24320, step: 3, day: 5}"}
    expect:
      rows:
        - {periods: 4, perpetuity: 17, is_level: false}
