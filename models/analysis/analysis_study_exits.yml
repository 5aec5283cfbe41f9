models:
  - name: analysis_study_exits
    description: >-
      One row per head and interval: what standard loans and term deposits were to have left at its end (`exposed`), and
      by how much they fell short of that (`happened`).

unit_tests:
  - name: a_contract_below_its_schedule_has_left_early
    description: >-
      Each was to have 100 left. A has 70, B has vanished, and C is behind. D has gone bad, and is not counted.
    model: analysis_study_exits
    given:
      - input: ref('analysis_study_positions')
        rows:
          - {id: A, as_of: 2026-08-31, is_dated: true, asset_class: standard, scheduled: 100, family: advances}
          - {id: B, as_of: 2026-08-31, is_dated: true, asset_class: standard, scheduled: 100, family: advances}
          - {id: C, as_of: 2026-08-31, is_dated: true, asset_class: standard, scheduled: 100, family: advances}
          - {id: D, as_of: 2026-08-31, is_dated: true, asset_class: standard, scheduled: 100, family: advances}
          - {id: A, as_of: 2026-09-30, asset_class: standard, principal_remaining: 70, family: advances}
          - {id: C, as_of: 2026-09-30, asset_class: standard, principal_remaining: 110, family: advances}
          - {id: D, as_of: 2026-09-30, asset_class: substandard, principal_remaining: 5, family: advances}
      - input: ref('analysis_study_intervals')
        rows:
          - {starts_on: 2026-08-31, ends_on: 2026-09-30}
    expect:
      rows:
        - {contracts: 3, exposed: 300, happened: 130}
