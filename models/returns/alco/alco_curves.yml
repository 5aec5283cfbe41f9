models:
  - name: alco_curves
    description: The yield and funding curves, straight between their points and flat beyond. One row per curve and day.
    data_tests:
      - grain:
          name: alco_curves_grain
          arguments: {columns: [curve, days]}

unit_tests:
  - name: a_curve_is_straight_between_its_points
    description: From 25% on day 1 to 75% on day 3, it passes 50%.
    model: alco_curves
    overrides:
      macros: {curve_days: 5}
    given:
      - input: ref('stg_curves')
        rows:
          - {curve: yield, tenor: 1d, rate: 25}
          - {curve: yield, tenor: 3d, rate: 75}
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30}
    expect:
      rows:
        - {days: 0, rate: 0.25}
        - {days: 1, rate: 0.25}
        - {days: 2, rate: 0.5}
        - {days: 3, rate: 0.75}
        - {days: 4, rate: 0.75}
