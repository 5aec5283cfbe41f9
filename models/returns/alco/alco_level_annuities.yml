models:
  - name: alco_level_annuities
    description: >-
      One row per run of level instalments that loans share, with what a rupee on each of its dates is worth today. The
      test of its count also proves that no two hash alike.
    data_tests:
      - holds:
          name: an_annuity_sums_each_due_once
          arguments:
            condition: dues_summed = n

unit_tests:
  - name: an_annuity_is_discounted_once
    description: >-
      Two loans share it. At 100% a year, rupees after 365 and 730 days are worth 0.5 and 0.25. Weighted by years and
      divided by the growth, that is (0.5 + 0.5) / 2.
    model: alco_level_annuities
    given:
      - input: ref('alco_level_loans')
        rows:
          - {annuity_id: 1, as_of: 2025-09-01, n: 2, days_later: 0, annuity_rate: 1, periods: 1,
             cycle: "{is_monthly: true, origin: 24308, step: 12, day: 1}"}
          - {annuity_id: 1, as_of: 2025-09-01, n: 2, days_later: 4, annuity_rate: 1, periods: 1,
             cycle: "{is_monthly: true, origin: 24308, step: 12, day: 5}"}
      - input: ref('alco_curves')
        rows: []
    expect:
      rows:
        - {annuity_id: 1, worth: 0.75, worth_years: 0.5}
