models:
  - name: alco_contract_values
    description: One row per valued contract, with its present value, modified duration, average life and transfer rate.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: position_key
        data_type: bigint
        description: The contract, as `stg_positions` numbers it.
      - name: cohort_id
        data_type: ubigint
        description: The cohort, within which every rule treats contracts alike.
      - name: balance
        data_type: decimal(18, 2)
        description: Principal that is still to fall due, in rupees.
      - name: present_value
        data_type: double
        description: >-
          Its expected payments up to its reset, discounted on the yield curve or else at its own rate, in rupees.
      - name: modified_duration
        data_type: double
        description: The share of that value lost for each unit by which the rate rises, in years.
      - name: average_life
        data_type: double
        description: The years for which an average rupee of principal keeps its rate.
      - name: transfer_rate
        data_type: double
        description: The funding curve at that life, as a yearly fraction. Null if there is no such curve.

unit_tests:
  - name: both_routes_value_alike
    description: >-
      At 100% a year, 800 lent pays 1,200 after a year and 800 after two, worth 600 and 200. The duration is (600 + 2 x
      200) / 2 / 800, and the life (400 + 2 x 400) / 800. The first contract lists those payments, and the second is a
      level loan.
    model: alco_contract_values
    given:
      - input: ref('alco_curves')
        rows: []
      - input: ref('alco_expected_payments')
        rows:
          - {position_key: 1, balance: 800, own_rate: 1, periods: 1, days: 365, amount: 1200, rupee_years: 400}
          - {position_key: 1, balance: 800, own_rate: 1, periods: 1, days: 730, amount: 800, rupee_years: 800}
      - input: ref('alco_level_loans')
        rows:
          - {position_key: 2, balance: 800, rate: 1, periods: 1, n: 1, instalment: 1200, last_day: 730,
             last_amount: 800, days_earned: 0, days_later: 0, annuity_id: 1}
      - input: ref('alco_level_annuities')
        rows:
          - {annuity_id: 1, worth: 0.5, worth_years: 0.25}
    expect:
      rows:
        - {position_key: 1, present_value: 800, modified_duration: 0.625, average_life: 1.5}
        - {position_key: 2, present_value: 800, modified_duration: 0.625, average_life: 1.5}
