models:
  - name: slot_valued_contracts
    description: One row per contract that the IRS slots by its own dates, with the estimates that it applies to it.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract's row in the extracts.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, of contracts that every rule treats alike.
      - name: as_of
        data_type: date
        description: The reporting date.
      - name: balance
        data_type: decimal(18, 2)
        description: The principal that is still to fall due, in rupees.
      - name: own_rate
        data_type: double
        description: Its yearly rate, as a fraction. For paper sold at a discount, the rate that its price implies.
      - name: notional_rate
        data_type: double
        description: The yearly rate of the underlying of an FRA, a future or an option, as a fraction.
      - name: yearly_survival
        data_type: double
        description: The share that is not prepaid or withdrawn in a year.
      - name: exercised
        data_type: double
        description: >-
          The share of its option that is expected to be exercised. Null if there is no option or no estimate.
      - name: reprices_on
        data_type: date
        description: Its next reset, and no earlier than the day after the reporting date. Null if its rate is fixed.

unit_tests:
  - name: a_contract_takes_its_cohorts_estimates
    description: >-
      A quarter is prepaid each year, so three quarters survive. A reset that has passed comes tomorrow. A cohort that a
      rule places is not valued by contract.
    model: slot_valued_contracts
    given:
      - input: ref('slot_sensitive')
        rows:
          - {cohort_id: 1, is_by_contract: true, reprices: true, estimate_id: 1}
          - {cohort_id: 2, is_by_contract: false}
      - input: ref('stg_estimates')
        rows:
          - {estimate_id: 1, exit_pct: 25, option_exercise_pct: 50}
      - input: ref('stg_positions')
        rows:
          - {position_key: 1, cohort_id: 1, reprices_on: 2026-09-01, as_of: 2026-09-30, principal_remaining: 100}
          - {position_key: 2, cohort_id: 1, has_option: true, as_of: 2026-09-30, principal_remaining: 100}
          - {position_key: 3, cohort_id: 2, as_of: 2026-09-30, principal_remaining: 100}
    expect:
      rows:
        - {position_key: 1, yearly_survival: 0.75, exercised: null, reprices_on: 2026-10-01}
        - {position_key: 2, yearly_survival: 0.75, exercised: 0.5, reprices_on: null}
