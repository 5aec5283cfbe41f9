models:
  - name: analysis_study_rates
    description: >-
      One row per head and measure: the estimate in per cent, what the earlier intervals foretold of the last, and what
      happened in it.

unit_tests:
  - name: exits_compound_and_the_rest_are_shares
    description: >-
      Half is prepaid in half a year, which is 75% a year. 60 of 100 and then 20 of 300 are renewed, 20% in all. 10 of
      1,000 devolves in a quarter, which is 4% a year. Where nothing was exposed there is no estimate.
    model: analysis_study_rates
    given:
      - input: ref('analysis_study_exits')
        rows:
          - {head: term_loan, ends_on: 2026-09-30, years: 0.5, exposed: 2, happened: 1}
      - input: ref('analysis_study_rollovers')
        rows:
          - {head: term_deposit, ends_on: 2026-08-31, exposed: 100, happened: 60}
          - {head: term_deposit, ends_on: 2026-09-30, exposed: 300, happened: 20}
      - input: ref('analysis_study_devolvements')
        rows:
          - {head: guarantee, exposed: 1000, happened: 10, ends_on: 2026-09-30, years: 0.25}
          - {head: letter_of_credit, exposed: 0, happened: 0, ends_on: 2026-09-30, years: 0.25}
    expect:
      rows:
        - {measure: prepayment, estimate_pct: 75, foretold_pct: null}
        - {measure: rollover, estimate_pct: 20, foretold_pct: 60}
        - {measure: devolvement, estimate_pct: 4, foretold_pct: null}
