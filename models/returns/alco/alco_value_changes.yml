models:
  - name: alco_value_changes
    description: The change in economic value, one row for each of RBI's six shocks and for each past move of the curve.
    config: {access: public, contract: {enforced: true}}
    columns:
      - name: kind
        data_type: varchar
        description: "`shock` or `history`."
      - name: scenario
        data_type: varchar
        description: The shock's name, or the day on which the curve moved.
      - name: value_change
        data_type: decimal(18, 2)
        description: The change in the present value of assets less liabilities, in rupees.
    data_tests:
      - grain:
          name: alco_value_changes_grain
          arguments: {columns: [kind, scenario]}

unit_tests:
  - name: a_rise_in_rates_lowers_a_receipt
    description: >-
      10,000 is due in a year, on a curve at zero. 100 bp take 10,000 x (1 - exp(-0.01)) = 99.50. A past move to 25%
      leaves 10,000 / 1.25.
    model: alco_value_changes
    given:
      - input: ref('alco_present_values')
        rows:
          - {days: 365, years: 1, present_value: 10000}
      - input: ref('stg_rate_shocks')
        rows:
          - {shock: parallel_up, parallel_bp: 100, short_bp: 0, long_bp: 0}
      - input: ref('stg_curves')
        rows:
          - {curve: history, date: 2026-09-01, rate: 0, tenor: 1y}
          - {curve: history, date: 2026-09-02, rate: 25, tenor: 1y}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {kind: shock, value_change: -99.5}
        - {kind: history, value_change: -2000}
