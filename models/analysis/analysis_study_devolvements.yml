models:
  - name: analysis_study_devolvements
    description: >-
      One row per head and interval: what was outstanding at its start (`exposed`), and what devolved in it
      (`happened`).

unit_tests:
  - name: what_devolves_is_set_against_the_earlier_balance
    description: Of guarantees of 1,000, 10 devolved by the next date. Nothing is known of the letters of credit.
    model: analysis_study_devolvements
    given:
      - input: ref('analysis_study_positions')
        rows:
          - {head: guarantee, as_of: 2026-08-31, principal: 1000, devolved: 7}
          - {head: guarantee, as_of: 2026-09-30, principal: 800, devolved: 10}
          - {head: letter_of_credit, as_of: 2026-08-31, principal: 500}
      - input: ref('analysis_study_intervals')
        rows:
          - {starts_on: 2026-08-31, ends_on: 2026-09-30}
    expect:
      rows:
        - {head: guarantee, exposed: 1000, happened: 10}
