models:
  - name: stg_cutoffs
    description: >-
      One row: the dates, terms and sizes against which every contract is sorted into its cohort, worked out once.

unit_tests:
  - name: the_dates_and_sizes_of_a_quarter_end
    description: >-
      A year from 30 September 2026 ends on 30 September 2027. The book has no lock-in, so the LCR takes the rulebook's
      3 months. Deposits are cut at the estimate's 5 lakh and the regime's 15 lakh, and other contracts only at 5.
    model: stg_cutoffs
    given:
      - input: ref('stg_run')
        rows:
          - {as_of: 2026-09-30, wholesale_above: 1500000}
      - input: ref('stg_buckets')
        rows:
          - {statement: irs, ends_on: 2026-10-31}
          - {statement: irs, ends_on: 2026-10-07}
          - {statement: irs, ends_on: 2999-12-31}
          - {statement: lcr, ends_on: 2026-10-30}
      - input: ref('stg_lcr_rules')
        rows:
          - {lock_in: 3m}
      - input: source('extracts', 'estimates')
        rows:
          - {up_to: 500000}
    expect:
      rows:
        - year_ends_on: 2027-09-30
          repricing_ends: "[2026-10-07, 2026-10-31]"
          lcr_ends_on: 2026-10-30
          lock_in_months: null
          lcr_lock_in_months: 3
          size_ceilings: "[500000]"
          deposit_ceilings: "[500000, 1500000]"
